import type { TagKey, Untagged } from '../../internal/key/tag-key.js';

/** Each member of `T` without its tags. What is mapped from a tagged value is another value, and has not earned them. */
export type DataOf<T> = T extends Record<TagKey, unknown> ? WithoutTagKey<Untagged<T>> : T;

type WithoutTagKey<T> = unknown extends T
  ? T
  : T extends Record<TagKey, unknown>
    ? { [Key in keyof T as Exclude<Key, TagKey>]: T[Key] }
    : T;
