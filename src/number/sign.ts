import type { NumericText } from './internal/numeric-text.js';
import type { IsInteger } from './is-integer.js';

/**
 * The members of a number or bigint type that are below zero.
 *
 * @remarks
 * As the type of a parameter, it refuses every other argument: the compiler then prints `never`. `number`, `bigint` and
 * `any` give `never`. Enum members and branded literals count by their values.
 *
 * @typeParam N - The numbers to choose from.
 *
 * @example
 * ```ts
 * import type { Negative } from 'type-lattice';
 *
 * type Losses = Negative<-2 | -0.5 | 0 | 3>;
 * //=> -2 | -0.5
 *
 * declare function fromEnd<N extends number>(offset: Negative<N>): void;
 * fromEnd(-1);
 * //@ts-expect-error not assignable to parameter of type 'never'
 * fromEnd(1);
 * ```
 *
 * @see {@link NonNegative}
 * @see {@link InRange}
 * @category Numbers
 */
export type Negative<N extends number | bigint> = N extends object
  ? NumericText<N> extends NegativeText
    ? N
    : never
  : `${N}` extends NegativeText
    ? N
    : never;

/**
 * The members of a number or bigint type that are not known to be below zero.
 *
 * @remarks
 * As the type of a parameter, it refuses a negative literal: the compiler then prints `never`. `number`, `bigint` and `any`
 * are left as they are, so a computed value passes unchecked. `InRange<N, 0, 1e999>` refuses those too, and says why.
 *
 * @typeParam N - The numbers to choose from.
 *
 * @example
 * ```ts
 * import type { NonNegative } from 'type-lattice';
 *
 * type Gains = NonNegative<-2 | 0 | 0.5>;
 * //=> 0 | 0.5
 *
 * declare function wait<N extends number>(seconds: NonNegative<N>): void;
 * wait(0.5);
 * //@ts-expect-error not assignable to parameter of type 'never'
 * wait(-1);
 * ```
 *
 * @see {@link Negative}
 * @see {@link NonNegativeInteger}
 * @see {@link InRange}
 * @category Numbers
 */
export type NonNegative<N extends number | bigint> = N extends unknown
  ? NumericText<N> extends NegativeText
    ? never
    : N
  : never;

/**
 * The members of a number type that are integers, from zero up.
 *
 * @remarks
 * As the type of a parameter, it refuses every other argument: the compiler then prints `never`. `number` and `any` give
 * `never`. `Integer<N> & InRange<N, 0, 1e999>` is the same demand as a constraint that says why.
 *
 * @typeParam N - The numbers to choose from.
 *
 * @example
 * ```ts
 * import type { NonNegativeInteger } from 'type-lattice';
 *
 * type Counts = NonNegativeInteger<-1 | 0 | 1.5 | 2>;
 * //=> 0 | 2
 *
 * declare function take<N extends number>(count: NonNegativeInteger<N>): void;
 * take(2);
 * //@ts-expect-error not assignable to parameter of type 'never'
 * take(1.5);
 * ```
 *
 * @see {@link NonNegative}
 * @see {@link Integer}
 * @category Numbers
 */
export type NonNegativeInteger<N extends number> = N extends unknown
  ? IsInteger<N> extends true
    ? NonNegative<N>
    : never
  : never;

type NegativeText = `-${string}`;
