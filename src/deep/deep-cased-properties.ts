import type { Primitive } from '../basic/primitive.js';
import type { DeepContainer, RebuildContainer } from '../internal/deep/container.js';
import type { DeepOptions, LeafUnder } from '../internal/deep/deep-options.js';
import type { ByRule, DeepRule } from '../internal/deep/deep-rule.js';
import type { MaybeSpecial } from '../internal/deep/maybe-special.js';
import type { BareView } from '../internal/deep/platform-leaf.js';
import type { Callable } from '../internal/function/callable.js';
import type { OnceKnown } from '../internal/generic/once-known.js';
import type { TagKey, TagsFor, Untagged } from '../internal/key/tag-key.js';
import type { CamelOptions, WordOptions } from '../internal/string/case-options.js';
import type { AsKey, WordlessKey } from '../internal/string/cased-key.js';
import type { CamelCase, PascalCase } from '../string/camel-case.js';
import type {
  CamelCasedProperties,
  DelimiterCasedProperties,
  PascalCasedProperties,
} from '../string/cased-properties.js';
import type { DelimiterCase } from '../string/delimited-case.js';
import type { NoneOnceKnown } from './internal/opaque.js';
import type { IsTagged } from './internal/tags.js';

/**
 * An object with its keys in camelCase, at every depth.
 *
 * @remarks
 * Each object is converted by {@link CamelCasedProperties}. Leaves (primitives, functions, dates, DOM nodes and so on) are
 * taken whole, and tags are kept. Arrays, tuples, maps, sets and promises keep their shape, and what they hold is
 * converted. Each level is worked out when it is read: there is no depth limit, and types may be recursive.
 *
 * @typeParam T - The type to transform.
 * @typeParam Options - Those of {@link CamelCase}, and `{ leaf: Type }`, which takes more types whole.
 *
 * @example
 * ```ts
 * import type { DeepCamelCasedProperties } from 'type-lattice';
 *
 * type User = DeepCamelCasedProperties<{ user_id: number; home_town?: { zip_code: string }[] }>;
 * //=> { userId: number; homeTown?: { zipCode: string }[] }
 * ```
 *
 * @see {@link LeafRegistry}
 * @category Deep
 */
export type DeepCamelCasedProperties<T, Options extends CamelOptions & LeafOptionOf<Options> = {}> =
  T extends OnceKnown<Options> ? CamelWithin<T, Options> : never;

/**
 * An object with its keys in PascalCase, at every depth.
 *
 * @remarks
 * Each object is converted by {@link PascalCasedProperties}. All else is as for {@link DeepCamelCasedProperties}.
 *
 * @typeParam T - The type to transform.
 * @typeParam Options - Those of {@link PascalCase}, and `{ leaf: Type }`, which takes more types whole.
 *
 * @example
 * ```ts
 * import type { DeepPascalCasedProperties } from 'type-lattice';
 *
 * type User = DeepPascalCasedProperties<{ userId: number; homeTown?: { zipCode: string }[] }>;
 * //=> { UserId: number; HomeTown?: { ZipCode: string }[] }
 * ```
 *
 * @see {@link LeafRegistry}
 * @category Deep
 */
export type DeepPascalCasedProperties<T, Options extends CamelOptions & LeafOptionOf<Options> = {}> =
  T extends OnceKnown<Options> ? PascalWithin<T, Options> : never;

/**
 * An object with its keys in snake_case, at every depth.
 *
 * @remarks
 * Each object is converted by {@link SnakeCasedProperties}. All else is as for {@link DeepCamelCasedProperties}.
 *
 * @typeParam T - The type to transform.
 * @typeParam Options - Those of {@link SnakeCase}, and `{ leaf: Type }`, which takes more types whole.
 *
 * @example
 * ```ts
 * import type { DeepSnakeCasedProperties } from 'type-lattice';
 *
 * type User = DeepSnakeCasedProperties<{ userId: number; homeTown?: { zipCode: string }[] }>;
 * //=> { user_id: number; home_town?: { zip_code: string }[] }
 * ```
 *
 * @see {@link LeafRegistry}
 * @category Deep
 */
export type DeepSnakeCasedProperties<
  T,
  Options extends WordOptions & LeafOptionOf<Options> = {},
> = DeepDelimiterCasedProperties<T, '_', Options>;

/**
 * An object with its keys in kebab-case, at every depth.
 *
 * @remarks
 * Each object is converted by {@link KebabCasedProperties}. All else is as for {@link DeepCamelCasedProperties}.
 *
 * @typeParam T - The type to transform.
 * @typeParam Options - Those of {@link KebabCase}, and `{ leaf: Type }`, which takes more types whole.
 *
 * @example
 * ```ts
 * import type { DeepKebabCasedProperties } from 'type-lattice';
 *
 * type User = DeepKebabCasedProperties<{ userId: number; homeTown?: { zipCode: string }[] }>;
 * //=> { 'user-id': number; 'home-town'?: { 'zip-code': string }[] }
 * ```
 *
 * @see {@link LeafRegistry}
 * @category Deep
 */
export type DeepKebabCasedProperties<
  T,
  Options extends WordOptions & LeafOptionOf<Options> = {},
> = DeepDelimiterCasedProperties<T, '-', Options>;

/**
 * An object with its keys in small letters, with a delimiter between their words, at every depth.
 *
 * @remarks
 * Each object is converted by {@link DelimiterCasedProperties}. All else is as for {@link DeepCamelCasedProperties}.
 *
 * @typeParam T - The type to transform.
 * @typeParam Delimiter - What to put between the words.
 * @typeParam Options - Those of {@link DelimiterCase}, and `{ leaf: Type }`, which takes more types whole.
 *
 * @example
 * ```ts
 * import type { DeepDelimiterCasedProperties } from 'type-lattice';
 *
 * type User = DeepDelimiterCasedProperties<{ userId: number; homeTown?: { zipCode: string }[] }, '.'>;
 * //=> { 'user.id': number; 'home.town'?: { 'zip.code': string }[] }
 * ```
 *
 * @see {@link LeafRegistry}
 * @category Deep
 */
export type DeepDelimiterCasedProperties<
  T,
  Delimiter extends string,
  Options extends WordOptions & LeafOptionOf<Options> = {},
> = T extends OnceKnown<Delimiter | Options> ? DelimitWithin<T, Delimiter, Options> : never;

/** The bound on `leaf`, which stands among other options here. */
type LeafOptionOf<Options> = DeepOptions<Pick<Options, 'leaf' & keyof Options>>;

// Each style maps a plain object by itself, which is far cheaper than going through a rule.

type CamelWithin<T, Options extends CamelOptions & LeafOptionOf<Options>> = T extends Primitive | Callable
  ? T
  : IsPlainObject<T, Options> extends true
    ? {
        [K in keyof T as K extends WordlessKey ? K : AsKey<CamelCase<K, Options>>]: DeepCamelCasedProperties<
          T[K],
          Options
        >;
      }
    : T extends infer Special | NoneOnceKnown<T>
      ? RenameSpecial<Special, CamelRule<Options>, Options>
      : never;

type PascalWithin<T, Options extends CamelOptions & LeafOptionOf<Options>> = T extends Primitive | Callable
  ? T
  : IsPlainObject<T, Options> extends true
    ? {
        [K in keyof T as K extends WordlessKey ? K : AsKey<PascalCase<K, Options>>]: DeepPascalCasedProperties<
          T[K],
          Options
        >;
      }
    : T extends infer Special | NoneOnceKnown<T>
      ? RenameSpecial<Special, PascalRule<Options>, Options>
      : never;

type DelimitWithin<T, Delimiter extends string, Options extends WordOptions & LeafOptionOf<Options>> = T extends
  Primitive | Callable
  ? T
  : IsPlainObject<T, Options> extends true
    ? {
        [
          K in keyof T as K extends WordlessKey ? K : AsKey<DelimiterCase<K, Delimiter, Options>>
        ]: DeepDelimiterCasedProperties<T[K], Delimiter, Options>;
      }
    : T extends infer Special | NoneOnceKnown<T>
      ? RenameSpecial<Special, DelimiterRule<Delimiter, Options>, Options>
      : never;

type IsPlainObject<T, Options> = T extends MaybeSpecial<Options> ? false : keyof T extends never ? false : true;

/** A rule whose `renamed` is its input with the keys of one level converted. */
interface CasingRule extends DeepRule {
  renamed: unknown;
  access: 'unchanged';
}

interface CamelRule<Options extends CamelOptions & LeafOptionOf<Options>> extends CasingRule {
  renamed: CamelCasedProperties<this['input'], Options>;
  output: DeepCamelCasedProperties<this['input'], Options>;
}

interface PascalRule<Options extends CamelOptions & LeafOptionOf<Options>> extends CasingRule {
  renamed: PascalCasedProperties<this['input'], Options>;
  output: DeepPascalCasedProperties<this['input'], Options>;
}

interface DelimiterRule<
  Delimiter extends string,
  Options extends WordOptions & LeafOptionOf<Options>,
> extends CasingRule {
  renamed: DelimiterCasedProperties<this['input'], Delimiter, Options>;
  output: DeepDelimiterCasedProperties<this['input'], Delimiter, Options>;
}

type RenameSpecial<T, Rule extends CasingRule, Options> = T extends LeafUnder<Options> | BareView<T>
  ? T
  : IsTagged<T> extends true
    ? ByRule<Untagged<T>, Rule> & TagsFor<T, ByRule<Untagged<T>, Rule>>
    : T extends DeepContainer
      ? RebuildContainer<T, Rule>
      : RenameObject<T, Rule>;

/** Tags that could not be set aside are skipped here. */
type RenameObject<T, Rule extends CasingRule> = keyof T extends never
  ? T
  : (Rule & { input: T })['renamed'] extends infer Renamed
    ? { [K in keyof Renamed]: K extends TagKey ? Renamed[K] : ByRule<Renamed[K], Rule> }
    : never;
