import { expectTypeOf } from 'expect-type';
import type { GetTagMetadata, Tagged } from 'type-lattice';

type Reply = Tagged<Tagged<string, 'Json', { ok: boolean }>, 'Signed'>;

expectTypeOf<GetTagMetadata<Reply, 'Json'>>().toEqualTypeOf<{ ok: boolean }>();
expectTypeOf<GetTagMetadata<Reply, 'Signed'>>().toBeNever();
expectTypeOf<GetTagMetadata<Tagged<1, 'A', 2> | Tagged<'x', 'A', 3>, 'A'>>().toEqualTypeOf<2 | 3>();
// @ts-expect-error has no such tag
type Missing = GetTagMetadata<Reply, 'Xml'>;
expectTypeOf<GetTagMetadata<any, 'A'>>().toBeAny();
expectTypeOf<GetTagMetadata<never, 'A'>>().toBeNever();
// @ts-expect-error may have no tag
type OfUnknown = GetTagMetadata<unknown, 'A'>;
