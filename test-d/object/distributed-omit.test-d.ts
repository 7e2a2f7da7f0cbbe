import { expectTypeOf } from 'expect-type';
import type { DistributedOmit } from 'type-lattice';
import { some } from '../support.js';

type Shape = { readonly id: number; kind: 'circle'; radius?: number } | { id: number; kind: 'dot' };

expectTypeOf<DistributedOmit<Shape, 'id'>>().toEqualTypeOf<{ kind: 'circle'; radius?: number } | { kind: 'dot' }>();
expectTypeOf<DistributedOmit<Shape, 'radius'>>().toEqualTypeOf<
  { readonly id: number; kind: 'circle' } | { id: number; kind: 'dot' }
>();
expectTypeOf<DistributedOmit<{ a: 1; b: 2 } | null | 'none', 'a'>>().toEqualTypeOf<{ b: 2 } | null | 'none'>();
expectTypeOf<DistributedOmit<{ [key: string]: unknown; a: 1; b: 2 }, 'a'>>().toEqualTypeOf<{
  [key: string]: unknown;
  b: 2;
}>();
expectTypeOf<DistributedOmit<{ [key: `x${string}`]: 1; xa: 1; xb: 1 }, 'xa'>>().toEqualTypeOf<{
  [key: `x${string}`]: 1;
  xb: 1;
}>();
expectTypeOf<DistributedOmit<{ [key: number]: 1; 0: 1; a: 1 }, 'a'>>().toEqualTypeOf<{ [key: number]: 1; 0: 1 }>();
expectTypeOf<DistributedOmit<{ [key: string]: unknown; a: 1; b: 2 } | { a: 3; c?: 4 }, 'a'>>().toEqualTypeOf<
  { [key: string]: unknown; b: 2 } | { c?: 4 }
>();
// @ts-expect-error no member has the key
type Typo = DistributedOmit<Shape, 'side'>;

expectTypeOf<DistributedOmit<any, 'a'>>().toBeAny();
expectTypeOf<DistributedOmit<never, never>>().toBeNever();
expectTypeOf<DistributedOmit<unknown, never>>().toBeUnknown();

declare function drop<T, Key extends keyof T>(value: T, key: Key): DistributedOmit<T, Key>;
expectTypeOf(drop(some<Shape>(), 'id')).toEqualTypeOf<{ kind: 'circle'; radius?: number } | { kind: 'dot' }>();
const kindOf = <T extends Shape>(draft: DistributedOmit<T, 'id'>): Shape['kind'] => draft.kind;
