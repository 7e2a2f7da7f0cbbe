import type { WhileGeneric } from '../internal/generic/while-generic.js';
import type { DictionaryValue } from '../internal/key/tag-key.js';

/**
 * A `T` that neither a subtype nor a supertype can stand in for. Only a cast produces one.
 *
 * @remarks
 * It is a {@link Tagged} type, so `UnwrapTagged` gives `T` back, and `null` and `undefined` drop out. It needs
 * `strictFunctionTypes`. Hole: types that are assignable both ways, such as `{ a: 1 }` and `{ a: 1; b?: 2 }`, count as
 * one.
 *
 * @typeParam T - The type to pin.
 *
 * @example
 * ```ts
 * import type { InvariantOf } from 'type-lattice';
 *
 * type Point = { x: number; y: number };
 * declare function keysOf(point: InvariantOf<Point>): (keyof Point)[];
 *
 * keysOf({ x: 0, y: 0 } as InvariantOf<Point>);
 * //@ts-expect-error is not assignable
 * keysOf({ x: 0, y: 0, z: 0 } as InvariantOf<Point & { z: number }>);
 * ```
 *
 * @category Objects
 */
// This is `Tagged` written out, so that the function type is made only when the tag is read.
export type InvariantOf<T> = T & {
  readonly '~tags': { [_ in '~invariant']: (value: T) => T } & (DictionaryValue<T> | WhileGeneric<T, unknown>);
};
