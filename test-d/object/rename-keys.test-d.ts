import { expectTypeOf } from 'expect-type';
import type { RenameKeys, RequiredKeysOf } from 'type-lattice';

declare const secret: unique symbol;
interface Swap {
  a: 'b';
  b: 'a';
}

expectTypeOf<RenameKeys<{ readonly a: 1; b?: 2; c: 3 }, Swap>>().toEqualTypeOf<{ readonly b: 1; a?: 2; c: 3 }>();
expectTypeOf<RenameKeys<{ a: 1 } | { c: 3 }, Swap>>().toEqualTypeOf<{ b: 1 } | { c: 3 }>();
expectTypeOf<RenameKeys<{ a: 1; 0: 2 }, { a: typeof secret; '0': 'x' | 'y' }>>().toEqualTypeOf<{
  [secret]: 1;
  x: 2;
  y: 2;
}>();
expectTypeOf<RenameKeys<{ [key: string]: unknown; a: 1 }, Swap>>().toEqualTypeOf<{ [key: string]: unknown; b: 1 }>();
expectTypeOf<RenameKeys<{ a: 1; b: 2; c: 3 }, { a: string; b: never; c: any; d: 'x' }>>().toEqualTypeOf<{
  a: 1;
  b: 2;
  c: 3;
}>();
// @ts-expect-error no key can have that name
type NoName = RenameKeys<{ a: 1 }, { a: true }>;

// Keys that meet give one property, whichever of them comes first.
type Join = { a: 'x'; b: 'x' };
expectTypeOf<RenameKeys<{ a: 1; readonly b: 2 }, Join>>().toEqualTypeOf<{ readonly x: 1 | 2 }>();
expectTypeOf<RenameKeys<{ a?: 1; b?: 2; c: 3 }, Join>>().toEqualTypeOf<{ x?: 1 | 2; c: 3 }>();
expectTypeOf<RequiredKeysOf<RenameKeys<{ a?: 1; b: 2 }, Join>>>().toEqualTypeOf<'x'>();
expectTypeOf<RenameKeys<{ a: 1; x: 2 }, Join>>().toEqualTypeOf<{ x: 1 | 2 }>();

expectTypeOf<RenameKeys<any, Swap>>().toBeAny();
expectTypeOf<RenameKeys<never, Swap>>().toBeNever();
// @ts-expect-error may be no object
type OfUnknown = RenameKeys<unknown, Swap>;
