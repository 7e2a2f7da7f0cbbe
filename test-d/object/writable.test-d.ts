import { expectTypeOf } from 'expect-type';
import type { Writable } from 'type-lattice';
import { some } from '../support.js';

type Frozen = { readonly a: readonly 1[]; readonly b?: 2 };

expectTypeOf<Writable<Frozen>>().toEqualTypeOf<{ a: readonly 1[]; b?: 2 }>();
expectTypeOf<Writable<Frozen, 'b'>>().toEqualTypeOf<{ readonly a: readonly 1[]; b?: 2 }>();
expectTypeOf<Writable<Frozen, never>>().toEqualTypeOf<Frozen>();
expectTypeOf<Writable<{ readonly a: 1 } | { readonly b: 2 } | null>>().toEqualTypeOf<{ a: 1 } | { b: 2 } | null>();
expectTypeOf<Writable<{ readonly [key: string]: unknown; readonly a: 1 }>>().toEqualTypeOf<{
  [key: string]: unknown;
  a: 1;
}>();
expectTypeOf<Writable<{ [key: string]: unknown; readonly a: 1; readonly b: 2 }, 'a'>>().toEqualTypeOf<{
  [key: string]: unknown;
  a: 1;
  readonly b: 2;
}>();
// @ts-expect-error no such key
type Typo = Writable<Frozen, 'c'>;

expectTypeOf<Writable<readonly 1[]>>().toEqualTypeOf<1[]>();
expectTypeOf<Writable<readonly [1, 2?, ...3[]]>>().toEqualTypeOf<[1, 2?, ...3[]]>();
expectTypeOf<Writable<readonly [...1[], 2]>>().toEqualTypeOf<[...1[], 2]>();
expectTypeOf<Writable<ReadonlyMap<1, 2>>>().toEqualTypeOf<Map<1, 2>>();
expectTypeOf<Writable<ReadonlySet<1>>>().toEqualTypeOf<Set<1>>();
expectTypeOf<Writable<ReadonlySet<1> & { readonly label: string }>>().toEqualTypeOf<Set<1> & { label: string }>();

expectTypeOf<Writable<any>>().toBeAny();
expectTypeOf<Writable<never>>().toBeNever();
expectTypeOf<Writable<unknown>>().toEqualTypeOf<{}>();

function thaw<T extends Frozen>(frozen: T) {
  const copy = { ...frozen } as Writable<T>;
  copy.b = 2;
  return copy;
}
expectTypeOf(thaw(some<Frozen>())).toEqualTypeOf<{ a: readonly 1[]; b?: 2 }>();
