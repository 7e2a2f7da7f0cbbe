import { expectTypeOf } from 'expect-type';
import type {
  ConditionalExcept,
  ConditionalPick,
  DistributedOmit,
  DistributedPick,
  Entries,
  Entry,
  GetTagMetadata,
  HasRequiredKeys,
  InvariantOf,
  IsEmptyObject,
  KeysOfType,
  KeysOfUnion,
  NonEmptyObject,
  ReadonlyKeysOf,
  RequireAtLeastOne,
  RequireExactlyOne,
  RequiredKeysOf,
  SingleKeyObject,
  Tagged,
  UnwrapTagged,
  ValueOf,
  Writable,
} from 'type-lattice';
import { some } from '../support.js';

type Price = Tagged<{ readonly cents: number; note?: string }, 'Price'>;
type UserId = Tagged<string, 'UserId'>;

expectTypeOf<KeysOfUnion<Price>>().toEqualTypeOf<'cents' | 'note'>();
expectTypeOf<RequiredKeysOf<Price | UserId>>().toEqualTypeOf<'cents'>();
expectTypeOf<ReadonlyKeysOf<Price | UserId>>().toEqualTypeOf<'cents'>();
expectTypeOf<KeysOfType<Price, unknown>>().toEqualTypeOf<'cents' | 'note'>();
expectTypeOf<HasRequiredKeys<Tagged<{ a?: 1 }, 'A'>>>().toEqualTypeOf<false>();
expectTypeOf<IsEmptyObject<Tagged<{}, 'A'>>>().toEqualTypeOf<true>();
expectTypeOf<ValueOf<Price>>().toEqualTypeOf<number | string | undefined>();
expectTypeOf<Entries<Price | UserId>>().toEqualTypeOf<['cents' | 'note', number | string | undefined][]>();
expectTypeOf<ConditionalPick<Price, object>>().toBeNever();
expectTypeOf<SingleKeyObject<Tagged<{ a: 1 }, 'A'>>>().toEqualTypeOf<Tagged<{ a: 1 }, 'A'>>();
expectTypeOf<Entry<InvariantOf<{ a: 1 }>>>().toEqualTypeOf<['a', 1]>();

// What changes properties keeps the tag, and a tagged primitive is still a primitive.
some<RequireExactlyOne<Price> | NonEmptyObject<Price> | ConditionalExcept<Price, object>>() satisfies Tagged<
  unknown,
  'Price'
>;
// @ts-expect-error the tag does not count as one of the keys
some<Tagged<{ a?: 1 }, 'A'>>() satisfies RequireAtLeastOne<Tagged<{ a?: 1 }, 'A'>>;
expectTypeOf<DistributedOmit<UserId | { a: 1; b: 2 }, 'a'>>().toEqualTypeOf<UserId | { b: 2 }>();
expectTypeOf<DistributedPick<UserId | { a: 1; b: 2 }, 'a'>>().toEqualTypeOf<UserId | { a: 1 }>();
expectTypeOf<UnwrapTagged<Writable<Tagged<readonly [1, 2], 'Pair'>>>>().toEqualTypeOf<[1, 2]>();
expectTypeOf<UnwrapTagged<Writable<Price>>>().toEqualTypeOf<{ cents: number; note?: string }>();
expectTypeOf<Writable<UserId>>().toEqualTypeOf<UserId>();

type Stock = Tagged<Record<string, number | null>, 'Stock'>;
expectTypeOf(Object.values(some<Stock>())).toEqualTypeOf<(number | null)[]>();
expectTypeOf(Object.entries(some<Tagged<Stock, 'Checked'>>())).toEqualTypeOf<[string, number | null][]>();
expectTypeOf<UnwrapTagged<Stock>>().toEqualTypeOf<Record<string, number | null>>();
expectTypeOf<UnwrapTagged<Tagged<Stock, 'Checked'>>>().toEqualTypeOf<Record<string, number | null>>();
expectTypeOf<GetTagMetadata<Tagged<Stock, 'Checked', Date>, 'Checked'>>().toEqualTypeOf<Date>();
// @ts-expect-error another tag
some<Stock>() satisfies Tagged<Record<string, number | null>, 'Orders'>;
// @ts-expect-error another tag, whatever the values
some<Tagged<Record<string, any>, 'A'> | Tagged<Record<string, never>, 'A'>>() satisfies Tagged<object, 'B'>;

// An alias may refer to itself through a tag.
type Forest = Tagged<Forest[], 'Forest'>;
type Folder = Tagged<{ [name: string]: Folder }, 'Folder'>;
Object.values(some<Folder>()) satisfies Folder[];
