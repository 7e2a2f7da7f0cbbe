import type { WhileGeneric } from '../internal/generic/while-generic.js';
import type { TagKey } from '../internal/key/tag-key.js';

/**
 * The union of an object type's values.
 *
 * @remarks
 * A union gives the values at the keys that all its members have. An array's values include its methods: use
 * {@link ArrayElement} for its elements. A tag is no value.
 *
 * @typeParam T - The object type.
 * @typeParam Keys - The keys to read: by default all.
 *
 * @example
 * ```ts
 * import type { ValueOf } from 'type-lattice';
 *
 * const status = { ok: 200, created: 201, missing: 404 } as const;
 *
 * type Status = ValueOf<typeof status>;
 * //=> 200 | 201 | 404
 * type Success = ValueOf<typeof status, 'ok' | 'created'>;
 * //=> 200 | 201
 * ```
 *
 * @category Objects
 */
// `WhileGeneric` serves generic code, for which the member before it is too uncertain to be written to.
export type ValueOf<T, Keys extends keyof T = keyof T> = TagKey extends Keys
  ? T[Exclude<Keys, TagKey>] | WhileGeneric<Keys & TagKey, T[Keys]>
  : T[Keys];
