/**
 * One of two types, chosen by a condition.
 *
 * @remarks
 * `boolean` and `any` give both branches, and `never` gives `Else`. The compiler evaluates both branches before it
 * chooses, so a recursive type must use `extends ? :` for its own recursion.
 *
 * @typeParam Condition - `true` or `false`, usually from a predicate.
 * @typeParam Then - The result for `true`.
 * @typeParam Else - The result for `false`.
 *
 * @example
 * ```ts
 * import type { If, IsAny } from 'type-lattice';
 *
 * type Checked<T> = If<IsAny<T>, unknown, T>;
 *
 * type Parsed = Checked<any>;
 * //=> unknown
 * ```
 *
 * @see {@link And}
 * @see {@link Or}
 * @category Predicates
 */
export type If<Condition extends boolean, Then, Else> = true extends Condition
  ? false extends Condition
    ? Then | Else
    : Then
  : Else;

/**
 * Whether both conditions hold.
 *
 * @remarks
 * `boolean` and `any` may be either, so the result is `boolean` where it depends on them. `never` counts as `false`.
 *
 * @typeParam Left - One condition.
 * @typeParam Right - The other condition.
 *
 * @example
 * ```ts
 * import type { And } from 'type-lattice';
 *
 * type No = And<true, false>;
 * //=> false
 * type Undecided = And<true, boolean>;
 * //=> boolean
 * ```
 *
 * @see {@link Or}
 * @category Predicates
 */
export type And<Left extends boolean, Right extends boolean> = If<Left, If<Right, true, false>, false>;

/**
 * Whether at least one of two conditions holds.
 *
 * @remarks
 * `boolean` and `any` may be either, so the result is `boolean` where it depends on them. `never` counts as `false`.
 *
 * @typeParam Left - One condition.
 * @typeParam Right - The other condition.
 *
 * @example
 * ```ts
 * import type { Or } from 'type-lattice';
 *
 * type Yes = Or<true, boolean>;
 * //=> true
 * type Undecided = Or<false, boolean>;
 * //=> boolean
 * ```
 *
 * @see {@link And}
 * @category Predicates
 */
export type Or<Left extends boolean, Right extends boolean> = If<Left, true, If<Right, true, false>>;
