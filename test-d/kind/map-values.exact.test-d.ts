import { expectTypeOf } from 'expect-type';
import type { DeepMapValues, MapTuple, MapValues } from 'type-lattice';

// An `undefined` that an optional property declares is a value, and goes to the constructor.
type Model = { absent?: 1; either?: 1 | undefined };
type Mapped = { absent?: Set<1>; either?: Set<1 | undefined> };

expectTypeOf<MapValues<Model, 'Set'>>().toEqualTypeOf<Mapped>();
expectTypeOf<DeepMapValues<{ inner: Model }, 'Set'>>().toEqualTypeOf<{ inner: Mapped }>();
expectTypeOf<MapTuple<[1?, (1 | undefined)?], 'Set'>>().toEqualTypeOf<[Set<1>?, Set<1 | undefined>?]>();
