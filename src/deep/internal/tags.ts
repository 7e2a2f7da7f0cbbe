import type { Untagged } from '../../internal/key/tag-key.js';

// Tags are no data. A transform works on the type under them, and puts them back as they were.

/** Whether `T` has tags that can be set aside. Under a `string` index signature `keyof` cannot tell. */
export type IsTagged<T> = T extends AnyTags ? (Untagged<T> extends AnyTags ? false : true) : false;

type AnyTags = { readonly '~tags': unknown };
