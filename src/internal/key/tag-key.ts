import type { Receiving } from '../union/receiving.js';
import type { NamedKeysOf } from './named-keys-of.js';

/** The key under which `Tagged` keeps its tags. No value has it at run time, so it is no path, entry or JSON. */
export type TagKey = '~tags';

/** `keyof T` without the tag key. A type with no tag costs no pass over its keys. */
export type DataKeys<T> = TagKey extends keyof T ? Exclude<keyof T, TagKey> : keyof T;

/**
 * Each member of `T` without its tags: a tagged tuple is a tuple again, and a tagged string a string. Tags that cannot be
 * told apart stay, so a walk over the result still skips {@link TagKey}.
 */
export type Untagged<T> = T extends { readonly '~tags': infer Tags }
  ? unknown extends T
    ? T
    : string extends keyof T
      ? WithoutTagKey<WithoutTagGroup<T>>
      : WithoutTagGroup<WithoutMembers<T, EachTag<Tags> extends Receiving<infer Members> ? Members : never>>
  : T;

/** The tags of a dictionary are mixed with its values, so one with several tags is rebuilt. */
type WithoutTagKey<T> = T extends { readonly '~tags': unknown }
  ? { [K in keyof T as Exclude<K, TagKey>]: T[K] } & {}
  : T;

/** Inference sets aside the members that two intersections have in common, and gives the rest. */
type WithoutMembers<T, Members> = T extends infer Rest & Members ? Rest : T;

// With a mapped type for `Record`, TypeScript 7.1 crashes when it writes this into a declaration file.
type EachTag<Tags, Name extends keyof Tags = keyof Tags> = Name extends unknown
  ? Receiving<{ readonly '~tags': Record<Name, Tags[Name]> }>
  : never;

/** Names that were given at once, as a union, share one member of the intersection. */
type WithoutTagGroup<T> = T extends { readonly '~tags': infer Tags }
  ? WithoutMembers<T, { readonly '~tags': Tags }>
  : T;

/**
 * `Object.values` counts every property among the values of a dictionary, so the tags pass for one of them. `any`,
 * `never` and `null` would swallow the tags.
 */
export type DictionaryValue<T> = string extends keyof T
  ? unknown extends T[string & keyof T]
    ? unknown
    : [T[string & keyof T] & {}] extends [never]
      ? unknown
      : T[string & keyof T]
  : unknown;

/** The tags of `T`, to intersect with `Changed`: what a transform made of the type under them. */
export type TagsFor<T, Changed> = {
  readonly '~tags': string extends keyof T
    ? TagNames<T[TagKey & keyof T], DictionaryValue<T>> & DictionaryValue<Changed>
    : T[TagKey & keyof T];
};

type TagNames<Tags, Value> = {
  [K in Exclude<TagCandidates<Tags>, KeysOfValue<Value>> & keyof Tags]: Tags[K];
} & {};

type KeysOfValue<Value> = Value extends string | number | bigint | boolean | symbol ? keyof Value : NamedKeysOf<Value>;

/** A mapped type leaves a primitive as it is, so its keys come from `keyof` alone. */
type TagCandidates<Tags> = string extends keyof Tags ? NamedKeysOf<Tags> : keyof Tags;
