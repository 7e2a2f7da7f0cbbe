import { expectTypeOf } from 'expect-type';
import type { DistributedPick } from 'type-lattice';

type Shape = { readonly id: number; kind: 'circle'; radius?: number } | { id: number; kind: 'dot' };

expectTypeOf<DistributedPick<Shape, 'kind' | 'radius'>>().toEqualTypeOf<
  { kind: 'circle'; radius?: number } | { kind: 'dot' }
>();
expectTypeOf<DistributedPick<Shape, 'id'>>().toEqualTypeOf<{ readonly id: number } | { id: number }>();
expectTypeOf<DistributedPick<Shape, 'radius'>>().toEqualTypeOf<{ radius?: number } | {}>();
expectTypeOf<DistributedPick<{ a: 1; b: 2 } | undefined, 'a'>>().toEqualTypeOf<{ a: 1 } | undefined>();
expectTypeOf<DistributedPick<{ [key: string]: unknown; a: 1; b: 2 }, 'a'>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<DistributedPick<{ [key: number]: 1 | 2; 0: 1; a: 2 }, number>>().toEqualTypeOf<{
  [key: number]: 1 | 2;
  0: 1;
}>();
// @ts-expect-error no member has the key
type Typo = DistributedPick<Shape, 'side'>;

expectTypeOf<DistributedPick<any, 'a'>>().toBeAny();
expectTypeOf<DistributedPick<never, never>>().toBeNever();
expectTypeOf<DistributedPick<unknown, never>>().toBeUnknown();

const kindOf = <T extends Shape>(outline: DistributedPick<T, 'kind'>): Shape['kind'] => outline.kind;
