import type { NamedKey } from '../internal/key/named-key.js';

/**
 * Whether a type is a literal: one string, number, bigint, boolean or unique symbol, or a union of them.
 *
 * @remarks
 * Enum members and branded literals are literals. Template patterns, `boolean`, `null`, `undefined`, objects, `any`,
 * `never` and `unknown` are not, and nor is an open union such as `'a' | (string & {})`. A union with members of both
 * sorts gives `boolean`.
 *
 * @typeParam T - The type to test.
 *
 * @example
 * ```ts
 * import type { IsLiteral } from 'type-lattice';
 *
 * type Yes = IsLiteral<'get' | 404>;
 * //=> true
 * type No = IsLiteral<`/users/${string}`>;
 * //=> false
 * type Partly = IsLiteral<'auto' | number>;
 * //=> boolean
 * ```
 *
 * @category Predicates
 */
export type IsLiteral<T> = unknown extends T ? false : [T] extends [never] ? false : IsLiteralMember<T, T>;

type IsLiteralMember<Member, Whole> = Member extends string
  ? string extends Whole
    ? false
    : IsLiteralKey<Member>
  : Member extends number
    ? EachLacksOne<Extract<Whole, number>, 0, 1>
    : Member extends bigint
      ? EachLacksOne<Extract<Whole, bigint>, 0n, 1n>
      : Member extends boolean
        ? LacksOne<Extract<Whole, boolean>, true, false>
        : Member extends symbol
          ? IsLiteralKey<Member>
          : false;

/** In a mapped type a literal makes a property, a wide type an index signature, and a branded literal neither. */
type IsLiteralKey<Key extends PropertyKey> = [NamedKey<Key>] extends [never]
  ? Record<Key, 0> extends Record<Key, 1>
    ? true
    : false
  : true;

/** Two different literals have an empty intersection, whatever their brands. Only a wide type overlaps both. */
type LacksOne<T, First, Second> = [T & First] extends [never] ? true : [T & Second] extends [never] ? true : false;

type EachLacksOne<T, First, Second> = false extends (T extends unknown ? LacksOne<T, First, Second> : never)
  ? false
  : true;
