import type { KeyName } from '../internal/key/same-key.js';
import type { NamedKey } from '../internal/key/named-key.js';
import type { Refusal } from '../internal/constraint/refusal.js';
import type { IsAny } from '../predicate/is-any.js';
import type { StringExcept } from './string-except.js';

/**
 * Known keys with their own types, and one type for every other key.
 *
 * @remarks
 * An index signature applies to the known keys too. This one is over `StringExcept` of them, and has its limits. A key of
 * type `string` may be a known one, so it does not index the result. Each member of a union has its own known keys, and
 * other symbols are not covered. As with any index signature, a value whose type is an interface does not fit: spread it.
 *
 * Hole: no type means "any other number". Where a known key is numeric, another key that is written as a number may also
 * hold that key's type.
 *
 * @typeParam Known - The keys that have types of their own.
 * @typeParam Rest - The type at every other key.
 *
 * @example
 * ```ts
 * import type { WithRest } from 'type-lattice';
 *
 * type Scores = WithRest<{ team: string }, number>;
 * const scores: Scores = { team: 'north', round1: 3 };
 *
 * const round = scores.round2;
 * //=> number
 * //@ts-expect-error Type 'string' is not assignable to type 'number'
 * scores.round3 = 'four';
 * ```
 *
 * @see {@link StringExcept}
 * @category Negation
 */
// An intersection keeps its alias in messages. `Refusal` lets a generic body read `Known`, and no other key.
export type WithRest<Known extends object, Rest> = Refusal<Known, EachWithRest<Known, Rest>, Known> &
  ([Known] extends [never] ? never : unknown);

type EachWithRest<Known, Rest> = Known extends unknown
  ? IsAny<Known> extends true
    ? Known
    : RestAt<Known, StringExcept<KeyName<Exclude<keyof Known, symbol>> & string>, Rest>
  : never;

// No pattern matches a key that is written as a number.
type RestAt<Known, OtherKey, Rest> = [OtherKey] extends [string]
  ? Known & AtEach<OtherKey, Rest> & Record<number, Rest | Known[Extract<keyof Known, number | `${number}`>]>
  : OtherKey;

// `Record` and `Pick` keep the patterns behind their name. The literals among them must be optional.
type AtEach<Key extends string, Rest, Literal extends string = LiteralsIn<Key>> = [Literal] extends [never]
  ? Record<Key, Rest>
  : Pick<Partial<Record<Literal, Rest>> & Record<string, Rest>, Key>;

type LiteralsIn<Key extends string> = Key extends unknown ? NamedKey<Key> : never;
