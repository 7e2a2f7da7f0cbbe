import type { CommonMembers } from '../../internal/constraint/common-members.js';
import type { IsFew } from '../../internal/constraint/is-few.js';
import type { Callable } from '../../internal/function/callable.js';
import type { IfAllNamed } from '../../internal/key/if-all-named.js';
import type { NamedKey } from '../../internal/key/named-key.js';
import type { NamedKeysOf } from '../../internal/key/named-keys-of.js';
import type { Spellings } from '../../internal/key/same-key.js';

/**
 * The members of `T` that have to be compared with `X`. It drops a literal that is outside `X`, and an object that shares
 * no key with it. All that it needs to know of `X` is worked out once.
 */
export type MayMeet<T, X> = T extends object
  ? T extends Resembling<X>
    ? T
    : Extract<Widened<X>, T> | KeysUnderSignatures<keyof T, X> extends never
      ? never
      : T
  : T extends string | number
    ? T extends LiteralsMeeting<X>
      ? T
      : NamedKey<T> extends never
        ? T
        : never
    : T;

/** Strings differ from each other in no key, nor do numbers. */
type Widened<X> = X extends object ? X : X extends string ? string : X extends number ? number : X;

/** An object fits a type of optional properties only if it has one of them, or no property at all. */
type Resembling<X> =
  IsFew<Extract<X, object>> extends true ? Widened<X> | Callable | IfAllNamed<NamedKeysOf<Widened<X>>> : unknown;

/** The keys that one side has and an index signature of the other covers. */
type KeysUnderSignatures<Keys extends PropertyKey, X> =
  true extends IfAllNamed<Keys>
    ? Keys & SignatureKeys<X>
    : (Keys & SignatureKeys<X>) | Extract<Spellings<NamedKeysOf<Widened<X>>>, Keys>;

type SignatureKeys<X> = X extends unknown ? Spellings<Unnamed<keyof Widened<X>>> : never;

type Unnamed<Key> = Key extends PropertyKey ? (NamedKey<Key> extends never ? Key : never) : never;

/** An enum member brings its value, and a brand or an object type brings each primitive that it may meet, whole. */
type LiteralsMeeting<X> = X extends object
  ? X extends string | number
    ? string | number
    : KindsMeeting<X>
  : X extends string
    ? `${X}`
    : X;

type KindsMeeting<X, Kind = string | number> = Kind extends unknown
  ? [CommonMembers<Kind, X, 'declared'>] extends [never]
    ? never
    : Kind
  : never;
