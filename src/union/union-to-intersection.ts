import type { Receiving } from '../internal/union/receiving.js';

/**
 * The intersection of a union's members.
 *
 * @remarks
 * `boolean` is the union `true | false`, so it gives `never`, as do any members that have no value in common. `never`
 * gives `never`. In generic code the result is assignable to the union.
 *
 * @typeParam Union - The union.
 *
 * @example
 * ```ts
 * import type { UnionToIntersection } from 'type-lattice';
 *
 * type Plugins = UnionToIntersection<{ log(): void } | { cache: boolean }>;
 * //=> { log(): void } & { cache: boolean }
 * ```
 *
 * @category Unions
 */
export type UnionToIntersection<Union> =
  (Union extends unknown ? Receiving<Union> : never) extends Receiving<infer Intersection extends Union>
    ? Intersection
    : never;
