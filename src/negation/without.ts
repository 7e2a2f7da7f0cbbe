import type { AllowOtherKeys } from './internal/allow-other-keys.js';
import type { OpenTwinKey } from '../internal/constraint/open-twin.js';
import type { TagKey } from '../internal/key/tag-key.js';
import type { KeysOfUnion } from '../key/keys-of-union.js';

/**
 * An object with none of `Shape`'s keys.
 *
 * @remarks
 * The keys of every member of a union count, and optional keys too. A tag does not, nor a key that every object
 * inherits, such as `toString`. Beside other keys, as in `{ size: number } & Without<Shape>`, it does not make `Exact` or
 * `OneOf` take more.
 *
 * Holes: without `exactOptionalPropertyTypes` a key that holds `undefined` passes, and a type may hide keys that its
 * value has.
 *
 * @typeParam Shape - The type whose keys must be absent.
 *
 * @example
 * ```ts
 * import type { Without } from 'type-lattice';
 *
 * declare function render(attributes: Without<{ theme: string; locale: string }>): void;
 * const props = { title: 'Home', locale: 'en' };
 *
 * render({ title: 'Home' });
 * //@ts-expect-error Types of property 'locale' are incompatible
 * render(props);
 * ```
 *
 * @see {@link Not}, for which one missing key is enough.
 * @category Negation
 */
export type Without<Shape extends object> = AllowOtherKeys<
  { [_ in Exclude<KeysOfUnion<Shape>, TagKey | keyof typeof Object.prototype>]?: never },
  { [_ in OpenTwinKey]?: never }
>;
