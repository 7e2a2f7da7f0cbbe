import type { IsTop } from '../internal/union/is-top.js';
import type { Leaf } from '../internal/deep/leaf.js';
import type { NamedKeysOf } from '../internal/key/named-keys-of.js';
import type { Simplify } from '../basic/simplify.js';

/**
 * Exactly one member of a union: each object member refuses the keys that only the others have.
 *
 * @remarks
 * Every key can be read from the union, and testing one for `undefined` narrows it. Leaves and arrays stay as they
 * are.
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
export type OneOf<Union> = IsTop<Union> extends true ? Union : Exclusive<Union, NamedKeysOf<Exclude<Union, Keyless>>>;

type Keyless = Leaf | readonly unknown[];

type Exclusive<Member, Keys extends PropertyKey> = Member extends Keyless
  ? Member
  : Refusing<Member, Exclude<Keys, keyof Member | keyof typeof Object.prototype>>;

/** Flat, unless that would lose a class's private members. */
type Refusing<Member, Keys extends PropertyKey> = [Keys] extends [never]
  ? Member
  : Simplify<Member> extends Member
    ? Simplify<Member & { [_ in Keys]?: never }>
    : Member & { [_ in Keys]?: never };
