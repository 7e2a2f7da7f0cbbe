/* eslint-disable @typescript-eslint/no-explicit-any -- the compiler demands `any[]` of a mixin's base class */

/**
 * A class that can be called with `new`.
 *
 * @remarks
 * Without `Arguments` it accepts any class and checks no argument, which is what a mixin's base class needs.
 *
 * @typeParam T - The type of the instances.
 * @typeParam Arguments - The constructor's parameters.
 *
 * @example
 * ```ts
 * import type { Constructor } from 'type-lattice';
 *
 * function create<T>(Class: Constructor<T, []>): T {
 *   return new Class();
 * }
 *
 * const now = create(Date);
 * ```
 *
 * @see {@link AbstractConstructor}, and {@link Class} for a typed `prototype`.
 * @category Functions
 */
export type Constructor<T, Arguments extends unknown[] = any[]> = new (...args: Arguments) => T;

/**
 * A class that may be abstract: it can be extended, but not called with `new`.
 *
 * @typeParam T - The type of the instances.
 * @typeParam Arguments - The constructor's parameters.
 *
 * @example
 * ```ts
 * import type { AbstractConstructor } from 'type-lattice';
 *
 * abstract class Shape {
 *   abstract area(): number;
 * }
 * declare function instancesOf<T>(Class: AbstractConstructor<T>): T[];
 *
 * const shapes = instancesOf(Shape);
 * //=> Shape[]
 * ```
 *
 * @see {@link Constructor}
 * @category Functions
 */
export type AbstractConstructor<T, Arguments extends unknown[] = any[]> = abstract new (...args: Arguments) => T;
