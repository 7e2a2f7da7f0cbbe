import type { AnySpelling, Spellings } from '../internal/key/same-key.js';
import type { TagKey } from '../internal/key/tag-key.js';
import type { OmitKeys, PickKeys } from './internal/pick-keys.js';
import type { SetRequired } from './set-required.js';

/**
 * Gives some properties of an object type, or some elements of a tuple, a new type.
 *
 * @remarks
 * Each member of a union is changed on its own. Call signatures are dropped.
 *
 * @typeParam T - The object or tuple type.
 * @typeParam Keys - The keys to change.
 * @typeParam Value - Their new type.
 * @typeParam Options - With `{ preservePropertyModifiers: false }`, the changed properties also lose `?` and
 * `readonly`.
 *
 * @example
 * ```ts
 * import type { SetFieldType } from 'type-lattice';
 *
 * type Row = { id: number; readonly created: Date; seen?: Date };
 *
 * type Wire = SetFieldType<Row, 'created' | 'seen', string>;
 * //=> { id: number; readonly created: string; seen?: string }
 * type Form = SetFieldType<Row, 'created' | 'seen', string, { preservePropertyModifiers: false }>;
 * //=> { id: number; created: string; seen: string }
 * ```
 *
 * @see {@link OverrideProperties}
 * @category Objects
 */
export type SetFieldType<
  T,
  Keys extends AnySpelling<keyof T>,
  Value,
  Options extends { preservePropertyModifiers?: boolean } = {},
> = Options extends { preservePropertyModifiers: false }
  ? ValueAt<WithoutModifiers<T, Keys>, Spellings<Keys>, Value>
  : ValueAt<T, Spellings<Keys>, Value>;

type ValueAt<T, Spelled, Value> = { [K in keyof T]: K extends TagKey ? T[K] : K extends Spelled ? Value : T[K] } & {};

type WithoutModifiers<T, Keys extends PropertyKey> = T extends readonly unknown[]
  ? SetRequired<T, Keys & AnySpelling<keyof T>>
  : T extends object
    ? OmitKeys<T, Keys> & { -readonly [K in keyof PickKeys<T, Keys>]-?: PickKeys<T, Keys>[K] }
    : T;
