import type { OptionalKeysOf } from './optional-keys-of.js';
import type { RequiredKeysOf } from './required-keys-of.js';

/**
 * Whether an object type has a key that is marked with `?`.
 *
 * @remarks
 * It asks whether {@link OptionalKeysOf} finds any: an index signature does not count, and one member of a union is
 * enough.
 *
 * @typeParam T - The object type.
 *
 * @example
 * ```ts
 * import type { HasOptionalKeys } from 'type-lattice';
 *
 * type Yes = HasOptionalKeys<{ id: number; tag?: string }>;
 * //=> true
 * type No = HasOptionalKeys<{ note: string | undefined }>;
 * //=> false
 * ```
 *
 * @see {@link HasRequiredKeys}
 * @category Keys
 */
export type HasOptionalKeys<T extends object> = [OptionalKeysOf<T>] extends [never] ? false : true;

/**
 * Whether an object type has a key that a value must have.
 *
 * @remarks
 * It asks whether {@link RequiredKeysOf} finds any: an index signature does not count, and one member of a union is
 * enough.
 *
 * @typeParam T - The object type.
 *
 * @example
 * ```ts
 * import type { HasRequiredKeys } from 'type-lattice';
 *
 * type Yes = HasRequiredKeys<{ id: number; tag?: string }>;
 * //=> true
 * type No = HasRequiredKeys<Record<string, number>>;
 * //=> false
 * ```
 *
 * @see {@link HasOptionalKeys}
 * @category Keys
 */
export type HasRequiredKeys<T extends object> = [RequiredKeysOf<T>] extends [never] ? false : true;
