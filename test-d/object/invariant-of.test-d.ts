import { expectTypeOf } from 'expect-type';
import type { InvariantOf, UnwrapTagged } from 'type-lattice';
import { some } from '../support.js';

type Animal = { name: string };
type Cat = { name: string; lives: number };

some<InvariantOf<Cat>>() satisfies Animal;
some<InvariantOf<Cat>>() satisfies InvariantOf<{ lives: number; name: string }>;
// @ts-expect-error a subtype
some<InvariantOf<Cat>[]>() satisfies InvariantOf<Animal>[];
// @ts-expect-error a supertype
some<InvariantOf<string>>() satisfies InvariantOf<'a'>;
// @ts-expect-error one member of the union
some<InvariantOf<1>>() satisfies InvariantOf<1 | 2>;
// @ts-expect-error needs a cast
some<Animal>() satisfies InvariantOf<Animal>;
expectTypeOf<UnwrapTagged<InvariantOf<Cat>>>().toEqualTypeOf<Cat>();
expectTypeOf<InvariantOf<any>>().toBeAny();
expectTypeOf<InvariantOf<never>>().toBeNever();
// @ts-expect-error not even unknown admits a subtype
some<InvariantOf<Cat>>() satisfies InvariantOf<unknown>;
