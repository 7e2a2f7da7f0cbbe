import { expectTypeOf } from 'expect-type';
import type { RenameKeys, SetRequired } from 'type-lattice';

expectTypeOf<RenameKeys<{ a?: 1; b: 2 }, { a: 'x'; b: 'x' }>>().toEqualTypeOf<{ x: 1 | 2 | undefined }>();
// An element that was required already keeps its `undefined`.
expectTypeOf<SetRequired<[1 | undefined, 2?], 0 | 1>>().toEqualTypeOf<[1 | undefined, 2]>();
