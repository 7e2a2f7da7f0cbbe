import type { IfAllNamed } from '../internal/key/if-all-named.js';
import type { DataKeys, TagKey } from '../internal/key/tag-key.js';
import type { MeetsCondition } from '../internal/union/meets-condition.js';
import type { OmitEachKey, PickKeys, PickNamed } from './internal/pick-keys.js';

/**
 * Picks the properties whose type is assignable to a condition.
 *
 * @remarks
 * If no property matches, the result is `never`. An optional property matches only if the condition admits
 * `undefined`, and a property of type `never` only if the condition is `never` or `unknown`. As with `Pick`, a union gives one
 * object type, of the keys that match in all its members.
 *
 * @typeParam T - The object type.
 * @typeParam Condition - The type that a property must be assignable to.
 *
 * @example
 * ```ts
 * import type { ConditionalPick } from 'type-lattice';
 *
 * type Texts = ConditionalPick<{ id: number; readonly title: string; tag: 'a' | 'b' }, string>;
 * //=> { readonly title: string; tag: 'a' | 'b' }
 * ```
 *
 * @category Objects
 */
export type ConditionalPick<T, Condition> = PickUnlessNone<T, MatchingKeys<T, DataKeys<T>, Condition>>;

/**
 * Removes the properties whose type is assignable to a condition: what {@link ConditionalPick} leaves.
 *
 * @remarks
 * An optional property matches only if the condition admits `undefined`. Each member of a union loses the keys that
 * match in all of them, and keeps its others.
 *
 * @typeParam T - The object type.
 * @typeParam Condition - The type of the properties to remove.
 *
 * @example
 * ```ts
 * import type { ConditionalExcept } from 'type-lattice';
 *
 * type Data = ConditionalExcept<{ readonly id: number; title?: string; save(): void }, Function>;
 * //=> { readonly id: number; title?: string }
 * ```
 *
 * @category Objects
 */
export type ConditionalExcept<T, Condition> =
  true extends IfAllNamed<keyof T>
    ? OmitEachKey<T, KeyIfMatching<T, DataKeys<T>, Condition>>
    : { [K in keyof T as K extends TagKey ? K : Exclude<K, KeyIfMatching<T, K, Condition>>]: T[K] } & {};

/** With no keys it is `never` either way. The branch that gives `T` lets generic code cast to and from the result. */
type PickUnlessNone<T, Keys extends keyof T> =
  NoInfer<Keys> extends never
    ? [T] extends [never]
      ? T
      : never
    : true extends IfAllNamed<keyof T>
      ? PickNamed<T, Keys>
      : PickKeys<T, Keys>;

type MatchingKeys<T, Keys extends keyof T, Condition> =
  true extends IfAllNamed<keyof T>
    ? KeyIfMatching<T, Keys, Condition>
    : Keys & keyof { [K in keyof T as KeyIfMatching<T, Exclude<K, TagKey>, Condition>]: 0 };

type KeyIfMatching<T, Key extends keyof T, Condition> = Key extends unknown
  ? MeetsCondition<T[Key], Condition> extends true
    ? Key
    : never
  : never;
