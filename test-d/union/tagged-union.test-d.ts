import { expectTypeOf } from 'expect-type';
import type { TaggedUnion, Violation } from 'type-lattice';

interface Move {
  readonly x: number;
}
interface Table {
  move: Move;
  stop?: {};
  404: { a: 1 } | { b: 2 };
}

expectTypeOf<TaggedUnion<'type', Table>>().toEqualTypeOf<
  { type: 'move'; readonly x: number } | { type: 'stop' } | { type: 404; a: 1 } | { type: 404; b: 2 }
>();
expectTypeOf<TaggedUnion<'type', { a: { type: 'a' } }>>().toEqualTypeOf<{ type: 'a' }>();
expectTypeOf<TaggedUnion<'type', { a: { type: 'b' } }>>().toEqualTypeOf<
  Violation<'a member contradicts its discriminant', 'a'>
>();
// @ts-expect-error a member is no object
type OfNumbers = TaggedUnion<'type', { a: 1 }>;

expectTypeOf<TaggedUnion<'type', any>>().toBeAny();
expectTypeOf<TaggedUnion<'type', never>>().toBeNever();
// @ts-expect-error may be no table
type OfUnknown = TaggedUnion<'type', unknown>;

// A member with a symbol key has that in common with `never`.
expectTypeOf<TaggedUnion<'type', { a: { [key: symbol]: 1 } }>>().toEqualTypeOf<{ [key: symbol]: 1; type: 'a' }>();
