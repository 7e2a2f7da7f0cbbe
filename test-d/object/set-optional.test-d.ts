import { expectTypeOf } from 'expect-type';
import type { SetOptional } from 'type-lattice';

type Post = { readonly id: number; title: string; tag?: string };

expectTypeOf<SetOptional<Post, 'id' | 'tag'>>().toEqualTypeOf<{ readonly id?: number; title: string; tag?: string }>();
expectTypeOf<SetOptional<Post, never>>().toEqualTypeOf<Post>();
expectTypeOf<SetOptional<{ id: 1; a: 1 } | { id: 2; b: 2 }, 'id'>>().toEqualTypeOf<
  { id?: 1; a: 1 } | { id?: 2; b: 2 }
>();
expectTypeOf<SetOptional<{ [key: string]: unknown; a: 1; b: 2 }, 'a'>>().toEqualTypeOf<{
  [key: string]: unknown;
  a?: 1;
  b: 2;
}>();
expectTypeOf<SetOptional<{ [key: string]: unknown; a: 1; b: 2 }, string>>().toEqualTypeOf<{
  [key: string]: unknown;
  a?: 1;
  b?: 2;
}>();
expectTypeOf<SetOptional<{ (input: 1): 2; a: 1 }, 'a'>>().toEqualTypeOf<((input: 1) => 2) & { a?: 1 }>();
expectTypeOf<SetOptional<{ new (input: 1): Date; a: 1 }, 'a'>>().toEqualTypeOf<(new (input: 1) => Date) & { a?: 1 }>();
expectTypeOf<SetOptional<Post | null, never>>().toEqualTypeOf<Post | null>();
// @ts-expect-error no such key
type Typo = SetOptional<Post, 'name'>;

expectTypeOf<SetOptional<any, 'a'>>().toBeAny();
expectTypeOf<SetOptional<never, 'a'>>().toBeNever();
expectTypeOf<SetOptional<unknown, never>>().toBeUnknown();

const complete = <T, Key extends keyof T>(defaults: Pick<T, Key>, draft: SetOptional<T, Key>) =>
  ({ ...defaults, ...draft }) as T;
complete<Post, 'id'>({ id: 1 }, { title: '' });
// @ts-expect-error the other keys are still required
complete<Post, 'id'>({ id: 1 }, {});
const titleOf = <T extends Post>(draft: SetOptional<T, 'id'>): string => draft.title;
const box = <Value>(value: Value): SetOptional<{ id: number; value: Value }, 'id'> => ({ value });
