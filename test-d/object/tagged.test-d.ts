import { expectTypeOf } from 'expect-type';
import type { Tagged, UnwrapTagged, Violation } from 'type-lattice';
import { some } from '../support.js';

type UserId = Tagged<string, 'UserId'>;
type Checked<T> = Tagged<T, 'Checked'>;
declare const secret: unique symbol;

some<UserId>() satisfies string;
some<Checked<UserId>>() satisfies UserId;
some<Checked<UserId>>() satisfies Checked<string>;
some<Checked<UserId>>() satisfies Tagged<string, 'UserId' | 'Checked'>;
some<Tagged<string, 'UserId' | 'Checked'>>() satisfies Checked<UserId>;
// @ts-expect-error has no tag
'u1' satisfies UserId;
// @ts-expect-error has another tag
some<Tagged<string, 'OrderId'>>() satisfies UserId;
// @ts-expect-error has one tag of two
some<UserId>() satisfies Checked<UserId>;
// @ts-expect-error has another underlying type
some<Tagged<number, 'UserId'>>() satisfies UserId;
// @ts-expect-error a dictionary has no tag
some<Record<string, any>>() satisfies Checked<object>;

some<Tagged<string, 'Json', 1>>() satisfies Tagged<string, 'Json', number>;
// @ts-expect-error the metadata is wider
some<Tagged<string, 'Json', number>>() satisfies Tagged<string, 'Json', 1>;
type Payload<T> = T extends Tagged<unknown, 'Json', infer Metadata> ? Metadata : never;
expectTypeOf<Payload<Checked<Tagged<string, 'Json', Date>>>>().toEqualTypeOf<Date>();

expectTypeOf<Checked<string | null>>().toEqualTypeOf<Checked<string>>();
expectTypeOf<Checked<any>>().toBeAny();
expectTypeOf<Checked<never>>().toBeNever();
some<Checked<string>>() satisfies Checked<unknown>;
// @ts-expect-error even an unknown value needs the tag
some<unknown>() satisfies Checked<unknown>;

expectTypeOf<UnwrapTagged<UserId>>().toEqualTypeOf<string>();
expectTypeOf<UnwrapTagged<Checked<Tagged<'a' | 'b', typeof secret, Date>>>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<UnwrapTagged<Checked<Tagged<1 | 2, 'A' | 'B'>>>>().toEqualTypeOf<1 | 2>();
expectTypeOf<UnwrapTagged<UserId | Checked<readonly [1]> | Checked<boolean>>>().toEqualTypeOf<
  string | readonly [1] | boolean
>();
expectTypeOf<UnwrapTagged<Checked<{ readonly id?: UserId }>>>().toEqualTypeOf<{ readonly id?: UserId }>();
expectTypeOf<UnwrapTagged<Tagged<Tagged<string, 'A' | 'B'>, 'C' | 'D'>>>().toEqualTypeOf<
  Violation<'cannot separate these tags', 'A' | 'B' | 'C' | 'D'>
>();
// @ts-expect-error has no tag
type Untagged = UnwrapTagged<string>;

expectTypeOf<UnwrapTagged<any>>().toBeAny();
expectTypeOf<UnwrapTagged<never>>().toBeNever();
expectTypeOf<UnwrapTagged<Checked<unknown>>>().toBeUnknown();
// @ts-expect-error may have no tag
type OfUnknown = UnwrapTagged<unknown>;

const check = <T>(value: T) => value as Checked<T>;
const forget = <T>(value: Checked<T>): T => value;
const text = <T extends UserId>(value: UnwrapTagged<T>): string => value;
