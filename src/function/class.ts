/* eslint-disable @typescript-eslint/no-explicit-any -- the compiler demands `any[]` of a mixin's base class */
import type { AbstractConstructor } from './constructor.js';

/**
 * A class that can be called with `new`, and whose `prototype` has the public members of its instances.
 *
 * @remarks
 * The `prototype` of a {@link Constructor} is `any`. Here it is typed, and a call still infers `T` from the constructor,
 * so a generic class gives `Box<unknown>`, not the `Box<any>` of its prototype.
 *
 * @typeParam T - The type of the instances.
 * @typeParam Arguments - The constructor's parameters.
 *
 * @example
 * ```ts
 * import type { Class } from 'type-lattice';
 *
 * declare const Clock: Class<{ now(): number }, [zone: string]>;
 *
 * const original = Clock.prototype.now;
 * //=> () => number
 * ```
 *
 * @see {@link AbstractClass}
 *
 * @category Functions
 */
export type Class<T, Arguments extends unknown[] = any[]> = {
  prototype: Pick<T, keyof T>;
  new (...args: Arguments): T;
};

/**
 * A {@link Class} that may be abstract: it can be extended, but not called with `new`.
 *
 * @typeParam T - The type of the instances.
 * @typeParam Arguments - The constructor's parameters.
 *
 * @example
 * ```ts
 * import type { AbstractClass } from 'type-lattice';
 *
 * abstract class Shape {
 *   abstract area(): number;
 * }
 * declare function resolve<T>(token: AbstractClass<T>): T;
 *
 * const shape = resolve(Shape);
 * //=> Shape
 * ```
 *
 * @see {@link AbstractConstructor}
 *
 * @category Functions
 */
export interface AbstractClass<T, Arguments extends unknown[] = any[]> extends AbstractConstructor<T, Arguments> {
  /** The public members of the instances. */
  prototype: Pick<T, keyof T>;
}
