import type { AnyValue } from '../core/any-value.js';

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
export type Promisable<T> = [awaitable.Promisable<T>] extends [AnyValue?] ? awaitable.Promisable<T> : never;

// eslint-disable-next-line @typescript-eslint/no-namespace -- keeps the name in messages and out of declaration files
declare namespace awaitable {
  type Promisable<T> = T | PromiseLike<T>;
}
