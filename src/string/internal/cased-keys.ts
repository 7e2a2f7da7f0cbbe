import type { Primitive } from '../../basic/primitive.js';
import type { DeepContainer } from '../../internal/deep/container.js';
import type { Leaf } from '../../internal/deep/leaf.js';
import type { MaybeSpecial } from '../../internal/deep/maybe-special.js';
import type { BareView } from '../../internal/deep/platform-leaf.js';
import type { Callable } from '../../internal/function/callable.js';
import type { TagKey, TagsFor } from '../../internal/key/tag-key.js';
import type { AsKey, WordlessKey } from '../../internal/string/cased-key.js';
import type { CamelCase, PascalCase } from '../camel-case.js';
import type { DelimiterCase } from '../delimited-case.js';

/** What has no keys of data to convert. */
export type KeepsItsKeys = Primitive | void | Callable;

/** `Style` is `'camel'`, `'pascal'`, or a delimiter in a tuple. */
export type WithCasedKeys<T, Style, Options extends {}> =
  T extends MaybeSpecial<{}> ? CasedSpecial<T, Style, Options> : RenameEachKey<T, Style, Options>;

/** The keys of the language and the platform are kept. The tags stay a member of their own, as `Tagged` has them. */
type CasedSpecial<T, Style, Options extends {}> = T extends Leaf | DeepContainer | BareView<T>
  ? T
  : T extends { readonly [_ in TagKey]: unknown }
    ? RenameEachKey<T, Style, Options> & TagsFor<T, RenameEachKey<T, Style, Options>>
    : RenameEachKey<T, Style, Options>;

type RenameEachKey<T, Style, Options extends {}> = keyof T extends never
  ? T
  : { [K in keyof T as CasedKey<K, Style, Options>]: T[K] };

type CasedKey<Key, Style, Options extends {}> = Key extends TagKey | WordlessKey
  ? Exclude<Key, TagKey>
  : AsKey<InStyle<Key, Style, Options>>;

type InStyle<Key, Style, Options extends {}> = Style extends 'camel'
  ? CamelCase<Key, Options>
  : Style extends [string]
    ? DelimiterCase<Key, Style[0], Options>
    : PascalCase<Key, Options>;
