import type { Untagged } from './tag-key.js';

/**
 * Each member of `T` without its tags, and without a brand of another make. `BareKeys` are the keys that the bare type
 * can have. Several separate brands stay.
 */
export type Unbranded<T, BareKeys extends PropertyKey> = WithoutBrand<Untagged<T>, BareKeys>;

/** Inference to an intersection drops the members that both sides have, so a copy of the brand strips the brand. */
type WithoutBrand<T, BareKeys extends PropertyKey> = T extends infer Bare & Omit<T, BareKeys> ? Bare : T;
