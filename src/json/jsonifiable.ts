import type { JsonPrimitive } from './json-value.js';

/**
 * A value that `JSON.stringify` writes without loss: JSON, or an object whose `toJSON` gives such a value.
 *
 * @remarks
 * A property may be `undefined`, which is left out. An element of an array may not, since it would come back as `null`.
 * The compiler assigns no interface to an index signature, so pass one through `DeepSimplify` first.
 *
 * @example
 * ```ts
 * import type { Jsonifiable } from 'type-lattice';
 *
 * const event: Jsonifiable = { at: new Date(), tags: ['a'], note: undefined };
 * //@ts-expect-error is not assignable to type 'Jsonifiable'
 * const lost: Jsonifiable = new Map([['a', 1]]);
 * ```
 *
 * @see {@link Jsonify}, for the type that comes back.
 *
 * @category JSON
 */
export type Jsonifiable =
  | JsonPrimitive
  | readonly Jsonifiable[]
  | { [key: string]: Jsonifiable | undefined }
  | { toJSON: (key: string) => Jsonifiable };
