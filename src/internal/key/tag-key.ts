import type { Receiving } from '../union/receiving.js';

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

type EachTag<Tags, Name extends keyof Tags = keyof Tags> = Name extends unknown
  ? Receiving<{ readonly '~tags': { [_ in Name]: Tags[Name] } }>
  : never;

/** Names that were given at once, as a union, share one member of the intersection. */
type WithoutTagGroup<T> = T extends { readonly '~tags': infer Tags }
  ? WithoutMembers<T, { readonly '~tags': Tags }>
  : T;
