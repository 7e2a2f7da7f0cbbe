import type { Primitive } from '../basic/primitive.js';
import type { DeepContainer } from '../internal/deep/container.js';
import type { LeafUnder } from '../internal/deep/deep-options.js';
import type { DeepRule } from '../internal/deep/deep-rule.js';
import type { MaybeSpecial } from '../internal/deep/maybe-special.js';
import type { BareView } from '../internal/deep/platform-leaf.js';
import type { RebuildList } from '../internal/deep/rebuild-list.js';
import type { Callable } from '../internal/function/callable.js';
import type { PresentValue } from '../internal/key/present-value.js';
import type { Untagged } from '../internal/key/tag-key.js';
import type { AnyList } from '../internal/list/list-shape.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { IsObject } from './internal/is-object.js';
import type { NoneOnceKnown } from './internal/opaque.js';
import type { IsTagged } from './internal/tags.js';

/**
 * The shape of `T` with one type in the place of every value, as for the rules or the errors of a form.
 *
 * @remarks
 * A leaf, a `Map`, a `Set`, a `Promise`, `any` and `unknown` are each one value. Modifiers are kept, tags are not, and a
 * union is handled member by member.
 *
 * Each level is worked out when it is read: there is no depth limit, and types may be recursive.
 *
 * @typeParam T - The type whose shape to take.
 * @typeParam Value - The type to put in.
 * @typeParam Options - `{ recurseIntoArrays: false }` takes an array for one value, and `{ leaf: Type }` more types.
 *
 * @example
 * ```ts
 * import type { Schema } from 'type-lattice';
 *
 * type Touched = Schema<{ due: Date; buyer?: { name: string }; tags: string[] }, boolean>;
 * //=> { due: boolean; buyer?: { name: boolean }; tags: boolean[] }
 * type Counts = Schema<{ tags: string[] }, number, { recurseIntoArrays: false }>;
 * //=> { tags: number }
 * ```
 *
 * @see {@link DeepMapValues}, to compute each value from the one that it replaces.
 *
 * @category Deep
 */
export type Schema<T, Value, Options extends { recurseIntoArrays?: boolean; leaf?: unknown } = {}> = T extends
  Primitive | Callable
  ? Value
  : IsTop<T> extends true
    ? Value
    : T extends MaybeSpecial<Options>
      ? T extends infer Special | NoneOnceKnown<T>
        ? SchemaOfSpecial<Special, Value, Options>
        : never
      : IsObject<T> extends true
        ? { [K in keyof T]: Schema<PresentValue<T, K>, Value, Options> }
        : Value;

type SchemaOfSpecial<T, Value, Options extends {}> = T extends OneValue<Options> | BareView<T>
  ? Value
  : IsTagged<T> extends true
    ? Schema<Untagged<T>, Value, Options>
    : T extends AnyList
      ? RebuildList<T, SchemaRule<Value, Options>>
      : { [K in keyof T]: Schema<PresentValue<T, K>, Value, Options> };

type OneValue<Options> =
  | LeafUnder<Options>
  | Exclude<DeepContainer, AnyList>
  | (Options extends { recurseIntoArrays: false } ? AnyList : never);

interface SchemaRule<Value, Options extends {}> extends DeepRule {
  output: Schema<this['input'], Value, Options>;
  access: 'unchanged';
}
