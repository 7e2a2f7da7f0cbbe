import { expectTypeOf } from 'expect-type';
import type { ExcludeStrict, ExtractStrict } from 'type-lattice';

expectTypeOf<ExcludeStrict<1 | 2 | 'a' | null, number | null>>().toEqualTypeOf<'a'>();
expectTypeOf<ExtractStrict<1 | 2 | 'a' | null, number | null>>().toEqualTypeOf<1 | 2 | null>();
expectTypeOf<ExcludeStrict<{ a: 1 } | { a: 1; b: 2 }, { b: 2 }>>().toEqualTypeOf<{ a: 1 }>();
// @ts-expect-error 3 removes nothing
type Partly = ExcludeStrict<1 | 2, 1 | 3>;
// @ts-expect-error 3 keeps nothing
type PartlyKept = ExtractStrict<1 | 2, 1 | 3>;
// @ts-expect-error no member is that narrow
type Narrow = ExcludeStrict<string, 'a'>;

expectTypeOf<ExcludeStrict<1 | 2, never>>().toEqualTypeOf<1 | 2>();
expectTypeOf<ExcludeStrict<1 | 2, any>>().toBeNever();
expectTypeOf<ExtractStrict<1 | 2, unknown>>().toEqualTypeOf<1 | 2>();
expectTypeOf<ExtractStrict<any, 1>>().toBeAny();
// @ts-expect-error has no member
type OfNever = ExtractStrict<never, 1>;
