import type { IsUnion } from '../predicate/is-union.js';
import type { ToldApart } from '../internal/generic/told-apart.js';
import type { NextIndex } from '../internal/list/next-index.js';
import type { PlainList } from '../internal/list/plain-list.js';
import type { Violation } from '../basic/violation.js';
import type { UntaggedLiteral } from './internal/text.js';

/**
 * The items of a tuple in one string, with a delimiter between them.
 *
 * @remarks
 * As with `Array.prototype.join`, `null` and `undefined` are written as nothing. An optional or a rest element gives
 * the result with it and the result without it. An array and `any` give `string`. A union of delimiters gives one
 * result for each, and never mixes them.
 *
 * In generic code the result counts as a `string`, whatever the bounds: cast to a narrower type.
 *
 * The limit is 900 items. Past it the result is a {@link Violation}.
 *
 * @typeParam Items - The tuple to join.
 * @typeParam Delimiter - What to put between the items.
 *
 * @example
 * ```ts
 * import type { Join } from 'type-lattice';
 *
 * type Path = Join<['users', 42, 'name'], '.'>;
 * //=> 'users.42.name'
 * type Command = Join<['git', ...string[]], ' '>;
 * //=> 'git' | `git ${string}`
 * ```
 *
 * @see {@link Split}
 * @category Strings
 */
export type Join<
  Items extends readonly (string | number | bigint | boolean | null | undefined)[],
  Delimiter extends string,
> = unknown extends Items
  ? string
  : Delimiter extends object
    ? ToldApart<Delimiter, JoinItems<Items, ItemText<Delimiter>>>
    : JoinItems<Items, Delimiter>;

type JoinItems<Items extends readonly unknown[], Delimiter extends string> = Items extends { length: 0 | 1 | 2 | 3 | 4 }
  ? JoinedByLength<Items, Delimiter>[Items['length']]
  : '900' extends keyof Items
    ? string & Violation<'can join at most 900 items', Items['length']>
    : JoinFixed<FixedForms<Items>, Delimiter>;

/** The usual lengths need no loop, and only the member that is looked up is worked out. */
interface JoinedByLength<Items extends readonly unknown[], Delimiter extends string> {
  0: '';
  1: ItemText<Items[0]>;
  2: `${ItemText<Items[0]>}${Delimiter}${ItemText<Items[1]>}`;
  3: `${ItemText<Items[0]>}${Delimiter}${ItemText<Items[1]>}${Delimiter}${ItemText<Items[2]>}`;
  4: `${ItemText<Items[0]>}${Delimiter}${ItemText<Items[1]>}${Delimiter}${ItemText<Items[2]>}${Delimiter}${ItemText<Items[3]>}`;
}

type JoinFixed<Items, Delimiter extends string> = Items extends { 0: infer First }
  ? JoinFrom<Items, Delimiter, '1', ItemText<First>>
  : '';

type JoinFrom<Items, Delimiter extends string, Index, Done extends string> = Index extends keyof Items
  ? JoinFrom<Items, Delimiter, NextIndex<Index>, `${Done}${Delimiter}${ItemText<Items[Index]>}`>
  : Done;

type ItemText<Item> = unknown extends Item
  ? string
  : Item extends object
    ? `${Extract<UntaggedLiteral<Item>, Printable>}`
    : Item extends Printable
      ? `${Item}`
      : '';

type Printable = string | number | bigint | boolean;

/** The tuples of one length each that a list may be. One `string` stands for all the items of a rest element. */
type FixedForms<Items extends readonly unknown[]> = number extends Items['length']
  ? FormsFrom<PlainList<Items>>
  : IsUnion<Items['length']> extends true
    ? FormsFrom<PlainList<Items>>
    : Items;

/** `Start` and `End` gather the required elements from both ends. */
type FormsFrom<Items, Start extends unknown[] = [], End extends unknown[] = []> = Items extends readonly [
  infer First,
  ...infer Rest,
]
  ? FormsFrom<Rest, [...Start, First], End>
  : Items extends readonly [...infer Rest, infer Last]
    ? FormsFrom<Rest, Start, [Last, ...End]>
    : [...Start, ...End] | LongerForms<Items, Start, End>;

/** The forms that go on with the next optional element, or with the rest element. */
type LongerForms<Items, Start extends unknown[], End extends unknown[]> = Items extends readonly []
  ? never
  : Items extends readonly [unknown?, ...infer Rest]
    ? '0' extends keyof Items
      ? FormsFrom<Rest, [...Start, Items[0]], End>
      : [...Start, string, ...End]
    : never;
