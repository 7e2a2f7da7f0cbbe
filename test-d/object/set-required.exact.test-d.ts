import { expectTypeOf } from 'expect-type';
import type { SetRequired } from 'type-lattice';

// Only the `?` goes: an `undefined` that was written out stays, and no other property gains one.
expectTypeOf<SetRequired<{ a?: 1 | undefined; b?: 2 }, 'a'>>().toEqualTypeOf<{ a: 1 | undefined; b?: 2 }>();
// @ts-expect-error `b` may be missing, but not undefined
({ a: 1, b: undefined }) satisfies SetRequired<{ a?: 1; b?: 2 }, 'a'>;
