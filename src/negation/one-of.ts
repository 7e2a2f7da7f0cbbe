import type { BareView } from '../internal/deep/platform-leaf.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { Leaf } from '../internal/deep/leaf.js';
import type { NamedKeysOf } from '../internal/key/named-keys-of.js';
import type { IsOpenTwin, OpenTwinKey } from '../internal/constraint/open-twin.js';
import type { KeyName, Spellings } from '../internal/key/same-key.js';
import type { TagKey } from '../internal/key/tag-key.js';
import type { Simplify } from '../basic/simplify.js';

/**
 * Exactly one member of a union: each object member refuses the keys that only the others have.
 *
 * @remarks
 * Every key can be read from the union, and testing one for `undefined` narrows it. Leaves and arrays stay as they
 * are. A tag is no key, and `200` and `'200'` are one. The result has each key in each member, so a thousand members
 * with a key of their own take seconds.
 *
 * Hole: without `exactOptionalPropertyTypes`, another member's key passes if it holds `undefined`.
 *
 * @typeParam Union - The members to choose from.
 *
 * @example
 * ```ts
 * import type { OneOf } from 'type-lattice';
 *
 * type Payment = OneOf<{ card: string } | { iban: string }>;
 * //=> { card: string; iban?: never } | { iban: string; card?: never }
 *
 * //@ts-expect-error is not assignable
 * const twice: Payment = { card: '4242', iban: 'DE89' };
 * ```
 *
 * @category Negation
 */
export type OneOf<Union> = IsTop<Union> extends true ? Union : Exclusive<Union, TellingKeys<Union>>;

type Keyless<Member> = Leaf | readonly unknown[] | BareView<Member>;

type TellingKeys<Union> = Exclude<
  KeyName<NamedKeysOf<Exclude<Union, Keyless<Union>>>>,
  TagKey | OpenTwinKey | keyof typeof Object.prototype
>;

type Exclusive<Member, Keys extends PropertyKey> =
  Member extends Keyless<Member>
    ? Member
    : keyof Member extends NamedKeysOf<Member>
      ? Refusing<Member, OtherNames<Keys, KeyName<keyof Member>>>
      : Refusing<
          Member,
          Exclude<Keys, Spellings<IsOpenTwin<Member> extends true ? NamedKeysOf<Member> : keyof Member>>
        >;

// Inference sets aside the members that two unions share. `Exclude` would cost a test for each key of each member.
type OtherNames<All, Own> = [All] extends [Own]
  ? never
  : [All] extends [Own | (infer Others extends PropertyKey)]
    ? Others
    : never;

/** Flat, unless that would lose a class's private members. */
type Refusing<Member, Keys extends PropertyKey> = [Keys] extends [never]
  ? Member
  : Simplify<Member> extends Member
    ? Simplify<Member & { [_ in Keys]?: never }>
    : Member & { [_ in Keys]?: never };
