/**
 * An object whose keys and values are not known. Any key can be read from it, as `unknown`.
 *
 * @remarks
 * The compiler gives an interface or a class no implicit index signature, so their values do not fit: use `object` to
 * accept those, or pass the type through {@link Simplify}.
 *
 * @example
 * ```ts
 * import type { UnknownRecord } from 'type-lattice';
 *
 * const isRecord = (value: unknown): value is UnknownRecord => typeof value === 'object' && value !== null;
 *
 * const idOf = (value: unknown) => (isRecord(value) ? value['id'] : undefined);
 * ```
 *
 * @category Objects
 */
export type UnknownRecord = Record<PropertyKey, unknown>;
