import type { Simplify } from '../basic/simplify.js';
import type { IfAllNamed } from '../internal/key/if-all-named.js';
import type { Spellings } from '../internal/key/same-key.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { OmitKeys } from './internal/pick-keys.js';

/**
 * Two object types as one. Where both declare a key, the second wins, with its modifiers.
 *
 * @remarks
 * An optional property of `Source` replaces the one in `Destination` too, which a spread would keep as a fallback. An
 * index signature replaces index signatures only. Every member of one union is merged with every member of the other,
 * and `null` and `undefined` add nothing. As in a spread, `any` on either side gives `any`.
 *
 * Two unions cost the product of their sizes, and may exceed what the compiler allows where each has dozens of large
 * members.
 *
 * @typeParam Destination - The type that gives the defaults.
 * @typeParam Source - The type that overrides them.
 *
 * @example
 * ```ts
 * import type { Merge } from 'type-lattice';
 *
 * type Row = Merge<{ readonly id: number; created: Date }, { created: string; note?: string }>;
 * //=> { readonly id: number; created: string; note?: string }
 * ```
 *
 * @category Objects
 */
export type Merge<Destination, Source> =
  IsTop<Destination | Source> extends true
    ? Destination & Source
    : Destination extends unknown
      ? Source extends null | undefined
        ? Simplify<Destination>
        : Simplify<NotOverridden<Destination, Source> & Source>
      : never;

type NotOverridden<Destination, Source> =
  true extends IfAllNamed<keyof Source>
    ? OmitKeys<Destination, keyof Source>
    : { [K in keyof Destination as Declares<Source, K> extends true ? never : K]: Destination[K] };

/** Whether `T` has this property or this index signature. A key that an index signature only covers is not enough. */
type Declares<T, Key extends PropertyKey> =
  Key extends Spellings<keyof T> ? (Required<T> extends Record<Key, unknown> ? true : false) : false;
