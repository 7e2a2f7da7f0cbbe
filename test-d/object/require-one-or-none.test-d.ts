import { expectTypeOf } from 'expect-type';
import type { RequireOneOrNone } from 'type-lattice';
import { some } from '../support.js';

type Filter = RequireOneOrNone<{ limit: number; before: 1; after?: 2 }, 'before' | 'after'>;

({ limit: 1 }) satisfies Filter;
({ limit: 1, after: 2 }) satisfies Filter;
// @ts-expect-error both keys, from a variable too
some<{ limit: 1; before: 1; after: 2 }>() satisfies Filter;
// @ts-expect-error a key outside the group stays required
({ after: 2 }) satisfies Filter;

expectTypeOf<RequireOneOrNone<{ readonly a: 1; b?: 2 } | null>>().toEqualTypeOf<
  { readonly a: 1; b?: never } | { a?: never; b: 2 } | { a?: never; b?: never } | null
>();
expectTypeOf<RequireOneOrNone<{ [key: string]: unknown; a: 1; b: 2; c: 3 }, 'a' | 'b'>['c']>().toEqualTypeOf<3>();
expectTypeOf<RequireOneOrNone<{}>>().toEqualTypeOf<{}>();
expectTypeOf<RequireOneOrNone<any>>().toBeAny();
expectTypeOf<RequireOneOrNone<never>>().toBeNever();
expectTypeOf<RequireOneOrNone<unknown>>().toBeUnknown();
