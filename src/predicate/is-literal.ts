import type { NamedKey } from '../internal/key/named-key.js';
import type { IsNever } from './is-never.js';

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
// `IsNever` is `false` here. It stands for either answer, so that generic code cannot go by the bound of `T` alone.
export type IsLiteral<T> = unknown extends T ? IsNever<T> : IsLiteralOf<T, unknown>;

/**
 * Whether a type is a string literal, or a union of them.
 *
 * @remarks
 * It is {@link IsLiteral} for strings alone: enum members and branded literals count, and patterns do not. A union with
 * members of both sorts gives `boolean`.
 *
 * @typeParam T - The type to test.
 *
 * @example
 * ```ts
 * import type { IsStringLiteral } from 'type-lattice';
 *
 * type Yes = IsStringLiteral<'get' | 'post'>;
 * //=> true
 * type No = IsStringLiteral<`${number}px`>;
 * //=> false
 * ```
 *
 * @category Predicates
 */
export type IsStringLiteral<T> = unknown extends T ? IsNever<T> : IsLiteralOf<T, string>;

/**
 * Whether a type is a number or bigint literal, or a union of them.
 *
 * @remarks
 * It is {@link IsLiteral} for numbers and bigints alone: enum members and branded literals count. A union with members
 * of both sorts gives `boolean`.
 *
 * @typeParam T - The type to test.
 *
 * @example
 * ```ts
 * import type { IsNumericLiteral } from 'type-lattice';
 *
 * type Yes = IsNumericLiteral<404 | 1n>;
 * //=> true
 * type Partly = IsNumericLiteral<0 | 'auto'>;
 * //=> boolean
 * ```
 *
 * @category Predicates
 */
export type IsNumericLiteral<T> = unknown extends T ? IsNever<T> : IsLiteralOf<T, number | bigint>;

type IsLiteralOf<T, Sort> = [T] extends [never] ? false : IsEachLiteral<T, T, Sort>;

type IsEachLiteral<Member, Whole, Sort> = Member extends Sort ? IsLiteralMember<Member, Whole> : false;

type IsLiteralMember<Member, Whole> = Member extends string
  ? LacksWideString<Whole> extends true
    ? IsLiteralKey<Member>
    : false
  : Member extends number
    ? EachLacksOne<Extract<Whole, number>, 0, 1>
    : Member extends bigint
      ? EachLacksOne<Extract<Whole, bigint>, 0n, 1n>
      : Member extends boolean
        ? LacksOne<Extract<Whole, boolean>, true, false>
        : Member extends symbol
          ? IsLiteralKey<Member>
          : false;

/** A branded `string` does not absorb the literals beside it, but covers them all the same. */
type LacksWideString<T> = [T & ''] extends [never] ? true : EachLacksOne<Extract<T, string>, '', 'aA'>;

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
