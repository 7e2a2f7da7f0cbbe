import type { IsAny } from '../predicate/is-any.js';

/**
 * Refuses an argument of type `any`.
 *
 * @remarks
 * Write it on the parameter, as `value: T & NotAny<T>`, or as a bound. `any` is assignable to every type but `never`,
 * so the compiler says "Argument of type 'any' is not assignable to parameter of type 'never'". Only `T` itself is
 * tested: `any[]` passes.
 *
 * @typeParam T - The inferred type.
 *
 * @example
 * ```ts
 * import type { NotAny } from 'type-lattice';
 *
 * declare function store<T>(value: T & NotAny<T>): T;
 *
 * store({ id: 1 });
 * //@ts-expect-error Argument of type 'any' is not assignable
 * store(JSON.parse('{}'));
 * ```
 *
 * @category Negation
 */
export type NotAny<T> = [IsAny<T>, never] extends [true, T] ? never : unknown;
