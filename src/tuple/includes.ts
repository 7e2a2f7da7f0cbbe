import type { ToldApart } from '../internal/generic/told-apart.js';
import type { PresentValue } from '../internal/key/present-value.js';
import type { PlainList } from '../internal/list/plain-list.js';
import type { IsEqual } from '../predicate/is-equal.js';

/**
 * Whether a tuple has an element of just this type.
 *
 * @remarks
 * Elements are compared as by {@link IsEqual}, so `[number]` does not include `1`. The answer is `boolean` if the only
 * match is an optional or a rest element, which a value may lack, and for `any` as the list. A union of lists is tested
 * member by member.
 *
 * @typeParam T - The tuple or array type.
 * @typeParam Item - The type to look for.
 *
 * @example
 * ```ts
 * import type { Includes } from 'type-lattice';
 *
 * type Yes = Includes<['get', 'post'], 'post'>;
 * //=> true
 * type No = Includes<['get', 'post'], string>;
 * //=> false
 * type Perhaps = Includes<['get', 'post'?], 'post'>;
 * //=> boolean
 * ```
 *
 * @category Tuples
 */
// A test on a bare `T` would be read in generic code as the answer for its bound.
export type Includes<T extends readonly unknown[], Item> = [T, Item] extends [infer List, infer Wanted]
  ? unknown extends List
    ? boolean
    : EachIncludes<List, Wanted>
  : ToldApart<T | Item, boolean>;

type EachIncludes<T, Item> = T extends readonly unknown[]
  ? [Item] extends [T[number]]
    ? AnyMatch<Matches<PlainList<T>, Item>>
    : false
  : never;

/** The same list, with `true` for each element that is `Item`, and `false` for the others. */
type Matches<T, Item> = { [K in keyof T]: IsEqual<T extends Required<T> ? T[K] : PresentValue<T, K>, Item> };

type AnyMatch<Marks> = true extends Marks[number & keyof Marks]
  ? true extends RequiredMarks<Marks, keyof Marks & `${number}`> | MarksAfterRest<Marks>
    ? true
    : boolean
  : false;

type RequiredMarks<Marks, Index extends string> = Index extends unknown
  ? Marks extends { [_ in Index]: infer Mark }
    ? Mark
    : never
  : never;

type MarksAfterRest<Marks, Found = never> = number extends Marks['length' & keyof Marks]
  ? Marks extends [...infer Before, infer Last]
    ? MarksAfterRest<Before, Found | Last>
    : Found
  : never;
