/**
 * A value, or a promise of it: what `await` accepts.
 *
 * @typeParam T - The type of the value.
 *
 * @example
 * ```ts
 * import type { Promisable } from 'type-lattice';
 *
 * declare function onSave(check: () => Promisable<boolean>): void;
 *
 * onSave(() => true);
 * onSave(async () => true);
 * ```
 *
 * @category Basics
 */
export type Promisable<T> = T | PromiseLike<T>;
