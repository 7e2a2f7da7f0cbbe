import { expectTypeOf } from 'expect-type';
import type { SetReadonly } from 'type-lattice';

type Post = { id: number; title: string; tag?: string; readonly at: Date };

expectTypeOf<SetReadonly<Post, 'id' | 'tag'>>().toEqualTypeOf<{
  readonly id: number;
  title: string;
  readonly tag?: string;
  readonly at: Date;
}>();
expectTypeOf<SetReadonly<Post, never>>().toEqualTypeOf<Post>();
expectTypeOf<SetReadonly<{ id: 1; a: 1 } | { id: 2; b: 2 }, 'id'>>().toEqualTypeOf<
  { readonly id: 1; a: 1 } | { readonly id: 2; b: 2 }
>();
expectTypeOf<SetReadonly<{ [key: string]: unknown; a: 1; b: 2 }, 'a'>>().toEqualTypeOf<{
  [key: string]: unknown;
  readonly a: 1;
  b: 2;
}>();
expectTypeOf<SetReadonly<Record<string, 1>, 'a'>>().toEqualTypeOf<{ [key: string]: 1; readonly a: 1 }>();
expectTypeOf<SetReadonly<{ (input: 1): 2; a: 1 }, 'a'>>().toEqualTypeOf<((input: 1) => 2) & { readonly a: 1 }>();
// @ts-expect-error no such key
type Typo = SetReadonly<Post, 'name'>;

expectTypeOf<SetReadonly<any, 'a'>>().toBeAny();
expectTypeOf<SetReadonly<never, 'a'>>().toBeNever();
expectTypeOf<SetReadonly<unknown, never>>().toBeUnknown();

function edit<T extends Post>(post: SetReadonly<T, 'id'>) {
  post.title = '';
  // @ts-expect-error the key is readonly in generic code too
  post.id = 1;
}
