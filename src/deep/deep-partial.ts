import type { WhileGeneric } from '../core/generic.js';
import type { Leaf } from '../core/leaf.js';

/**
 * Makes every property optional, at every depth.
 *
 * @typeParam T - The type to transform.
 * @typeParam Options - `leaf` adds types that are taken whole.
 *
 * @example
 * ```ts
 * import type { DeepPartial } from 'type-lattice';
 *
 * type Patch = DeepPartial<{ net: { port: number }; due: Date }>;
 * //=> { net?: { port?: number }; due?: Date }
 * ```
 *
 * @category Deep
 */
export type DeepPartial<T, Options extends { leaf: unknown } = { leaf: never }> =
  | PartialValue<[T][T extends unknown ? 0 : never], Options['leaf']>
  | NoInfer<WhileGeneric<T, T>>;

type PartialValue<T, Extra> = T extends Leaf | Extra
  ? T
  : T extends readonly unknown[]
    ? T[number][] extends T
      ? T extends unknown[]
        ? PartialValue<T[number], Extra>[]
        : readonly PartialValue<T[number], Extra>[]
      : { [K in keyof T]: PartialValue<T[K], Extra> }
    : T extends Map<infer Key, infer Value>
      ? Map<Key, PartialValue<Value, Extra>>
      : T extends object
        ? { [K in keyof T]?: PartialValue<T[K], Extra> }
        : T;
