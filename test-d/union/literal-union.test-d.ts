import { expectTypeOf } from 'expect-type';
import type { LiteralUnion } from 'type-lattice';
import { some } from '../support.js';

type Method = LiteralUnion<'GET' | 'POST', string>;

some<string>() satisfies Method;
some<Method>() satisfies string;
// @ts-expect-error not of the base type
1 satisfies Method;
expectTypeOf<Extract<Method, 'GET' | 'POST'>>().toEqualTypeOf<'GET' | 'POST'>();
expectTypeOf<Extract<LiteralUnion<404, number | string>, 404>>().toEqualTypeOf<404>();
null satisfies LiteralUnion<'a', string | null>;
// @ts-expect-error the base has no undefined
undefined satisfies LiteralUnion<'a', string | null>;
// @ts-expect-error the base must be primitive
type OfObject = LiteralUnion<'a', object>;

expectTypeOf<LiteralUnion<any, string>>().toBeAny();
expectTypeOf<LiteralUnion<'a', never>>().toEqualTypeOf<'a'>();
expectTypeOf<LiteralUnion<unknown, string>>().toBeUnknown();
