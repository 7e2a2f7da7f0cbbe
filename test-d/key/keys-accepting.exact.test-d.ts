import { expectTypeOf } from 'expect-type';
import type { KeysAccepting } from 'type-lattice';

expectTypeOf<KeysAccepting<{ a?: 1; b: 1 | undefined; c?: 1 | undefined }, undefined>>().toEqualTypeOf<'b' | 'c'>();
