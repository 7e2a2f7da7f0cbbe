import { expectTypeOf } from 'expect-type';
import type { SetRequired, TupleOf, Violation } from 'type-lattice';
import { some } from '../support.js';

type Post = { readonly id?: number; title?: string; note: string | undefined };

expectTypeOf<SetRequired<Post, 'id'>>().toEqualTypeOf<{
  readonly id: number;
  title?: string;
  note: string | undefined;
}>();
expectTypeOf<SetRequired<Post, 'title' | 'note'>>().toEqualTypeOf<{
  readonly id?: number;
  title: string;
  note: string | undefined;
}>();
expectTypeOf<SetRequired<Post, never>>().toEqualTypeOf<Post>();
expectTypeOf<SetRequired<{ a?: string | string[] | null }, 'a'>>().toEqualTypeOf<{ a: string | string[] | null }>();
expectTypeOf<SetRequired<{ id?: 1; a: 1 } | { id?: 2; b: 2 }, 'id'>>().toEqualTypeOf<
  { id: 1; a: 1 } | { id: 2; b: 2 }
>();
expectTypeOf<SetRequired<{ [key: string]: unknown; a?: 1; b?: 2 }, 'a'>>().toEqualTypeOf<{
  [key: string]: unknown;
  a: 1;
  b?: 2;
}>();
expectTypeOf<SetRequired<{ [key: string]: unknown; a?: 1; b?: 2 }, string>>().toEqualTypeOf<{
  [key: string]: unknown;
  a: 1;
  b: 2;
}>();
expectTypeOf<SetRequired<Record<string, 1>, 'a'>>().toEqualTypeOf<{ [key: string]: 1; a: 1 }>();
expectTypeOf<SetRequired<{ (this: Date): 2; a?: 1 }, 'a'>>().toEqualTypeOf<((this: Date) => 2) & { a: 1 }>();
// @ts-expect-error no such key
type Typo = SetRequired<Post, 'name'>;

expectTypeOf<SetRequired<[1?, 2?, 3?], 0 | '1'>>().toEqualTypeOf<[1, 2, 3?]>();
expectTypeOf<SetRequired<[1?, 2?, 3?], 0 | 2>>().toEqualTypeOf<[1, 2?, 3?]>();
expectTypeOf<SetRequired<readonly [1, 2?, ...3[]], number>>().toEqualTypeOf<readonly [1, 2, ...3[]]>();
expectTypeOf<SetRequired<[1, ...2[], 3], 0>>().toEqualTypeOf<[1, ...2[], 3]>();
expectTypeOf<SetRequired<1[], 0>>().toEqualTypeOf<1[]>();
expectTypeOf<SetRequired<RegExpMatchArray, 'index'>['index']>().toEqualTypeOf<number>();
expectTypeOf<SetRequired<Partial<TupleOf<200, 1>>, number>['length']>().toEqualTypeOf<200>();
expectTypeOf<SetRequired<Partial<TupleOf<201, 1>>, number>>().toEqualTypeOf<
  Violation<'tuple has more than 200 elements', 201>
>();

expectTypeOf<SetRequired<any, 'a'>>().toBeAny();
expectTypeOf<SetRequired<never, 'a'>>().toBeNever();
expectTypeOf<SetRequired<unknown, never>>().toBeUnknown();

declare function has<T, Key extends keyof T>(value: T, key: Key): value is T & SetRequired<T, Key>;
const post = some<Post>();
if (has(post, 'title')) post.title satisfies string;
const idOf = <T extends Post>(saved: SetRequired<T, 'id'>): number => saved.id;
