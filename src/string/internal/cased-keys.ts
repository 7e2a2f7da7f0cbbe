import type { DeepContainer } from '../../internal/deep/container.js';
import type { Leaf } from '../../internal/deep/leaf.js';
import type { BareView } from '../../internal/deep/platform-leaf.js';
import type { TagKey, TagsFor } from '../../internal/key/tag-key.js';
import type { CamelCase, PascalCase } from '../camel-case.js';
import type { DelimiterCase } from '../delimited-case.js';

/** What keeps its keys: they belong to the language or the platform, and no conversion of data renames them. */
export type KeepsItsKeys = Leaf | DeepContainer;

/** `Style` is `'camel'`, `'pascal'`, or a delimiter in a tuple. The tags stay a member of their own, as `Tagged` has them. */
export type WithCasedKeys<T, Style, Options extends {}> = keyof T extends keyof ArrayBufferView
  ? [keyof T] extends [never]
    ? T
    : T extends BareView<T>
      ? T
      : RenameEachKey<T, Style, Options>
  : T extends { readonly [_ in TagKey]: unknown }
    ? RenameEachKey<T, Style, Options> & TagsFor<T, RenameEachKey<T, Style, Options>>
    : RenameEachKey<T, Style, Options>;

// The outer tuple keeps this alias's name out of hovers.
type RenameEachKey<T, Style, Options extends {}> = [
  { [K in keyof T as PropertyKey & CasedKey<K, Style, Options>]: T[K] },
][0];

/** A branded key is an identifier and a numeric one an index: neither is made of words. */
type CasedKey<Key, Style, Options extends {}> = Key extends TagKey
  ? never
  : Key extends object | `${number}`
    ? Key
    : Style extends [infer Delimiter extends string]
      ? DelimiterCase<Key, Delimiter, Options>
      : Style extends 'camel'
        ? CamelCase<Key, Options>
        : PascalCase<Key, Options>;
