import { expectTypeOf } from 'expect-type';
import type { MapUnion } from 'type-lattice';
import type { OutOfBounds, Shout } from './constructors.js';

expectTypeOf<MapUnion<1 | 'a', 'Set'>>().toEqualTypeOf<Set<1> | Set<'a'>>();
expectTypeOf<MapUnion<boolean, 'Array'>>().toEqualTypeOf<true[] | false[]>();
expectTypeOf<MapUnion<'a' | 5, Shout>>().toEqualTypeOf<'a!' | OutOfBounds<5, string>>();

expectTypeOf<MapUnion<any, 'Set'>>().toEqualTypeOf<Set<any>>();
expectTypeOf<MapUnion<never, 'Set'>>().toBeNever();
expectTypeOf<MapUnion<unknown, 'Set'>>().toEqualTypeOf<Set<unknown>>();

// @ts-expect-error two parameters
type Half = MapUnion<1, 'Map'>;
