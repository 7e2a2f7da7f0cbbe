import type { ToldApart } from '../internal/generic/told-apart.js';
import type { CamelOptions, WordOptions } from '../internal/string/case-options.js';
import type { KeepsItsKeys, WithCasedKeys } from './internal/cased-keys.js';

/**
 * An object with its keys in camelCase.
 *
 * @remarks
 * Each key is converted by {@link CamelCase}, and keeps its modifiers and its type. Keys that come out the same become one
 * property, with the union of their types. Numbers, symbols, branded keys and tags stay as they are. So do arrays, maps,
 * sets, promises and the leaves of {@link DeepPartial}: primitives, functions, dates and so on.
 *
 * @typeParam T - The object type. A union is converted member by member.
 * @typeParam Options - The same as for {@link CamelCase}.
 *
 * @example
 * ```ts
 * import type { CamelCasedProperties } from 'type-lattice';
 *
 * type User = CamelCasedProperties<{ user_id: number; home_town?: { zip_code: string } }>;
 * //=> { userId: number; homeTown?: { zip_code: string } }
 * ```
 *
 * @see {@link DeepCamelCasedProperties}
 * @category Strings
 */
export type CamelCasedProperties<T, Options extends CamelOptions = {}> = T extends KeepsItsKeys
  ? ToldApart<Options, T>
  : WithCasedKeys<T, 'camel', Options>;

/**
 * An object with its keys in PascalCase.
 *
 * @remarks
 * Each key is converted by {@link PascalCase}. All else is as for {@link CamelCasedProperties}.
 *
 * @typeParam T - The object type. A union is converted member by member.
 * @typeParam Options - The same as for {@link PascalCase}.
 *
 * @example
 * ```ts
 * import type { PascalCasedProperties } from 'type-lattice';
 *
 * type User = PascalCasedProperties<{ userId: number; homeTown?: { zipCode: string } }>;
 * //=> { UserId: number; HomeTown?: { zipCode: string } }
 * ```
 *
 * @see {@link DeepPascalCasedProperties}
 * @category Strings
 */
export type PascalCasedProperties<T, Options extends CamelOptions = {}> = T extends KeepsItsKeys
  ? ToldApart<Options, T>
  : WithCasedKeys<T, 'pascal', Options>;

/**
 * An object with its keys in snake_case.
 *
 * @remarks
 * Each key is converted by {@link SnakeCase}. All else is as for {@link CamelCasedProperties}.
 *
 * @typeParam T - The object type. A union is converted member by member.
 * @typeParam Options - The same as for {@link SnakeCase}.
 *
 * @example
 * ```ts
 * import type { SnakeCasedProperties } from 'type-lattice';
 *
 * type User = SnakeCasedProperties<{ userId: number; homeTown?: { zipCode: string } }>;
 * //=> { user_id: number; home_town?: { zipCode: string } }
 * ```
 *
 * @see {@link DeepSnakeCasedProperties}
 * @category Strings
 */
export type SnakeCasedProperties<T, Options extends WordOptions = {}> = T extends KeepsItsKeys
  ? ToldApart<Options, T>
  : WithCasedKeys<T, ['_'], Options>;

/**
 * An object with its keys in kebab-case.
 *
 * @remarks
 * Each key is converted by {@link KebabCase}. All else is as for {@link CamelCasedProperties}.
 *
 * @typeParam T - The object type. A union is converted member by member.
 * @typeParam Options - The same as for {@link KebabCase}.
 *
 * @example
 * ```ts
 * import type { KebabCasedProperties } from 'type-lattice';
 *
 * type User = KebabCasedProperties<{ userId: number; homeTown?: { zipCode: string } }>;
 * //=> { 'user-id': number; 'home-town'?: { zipCode: string } }
 * ```
 *
 * @see {@link DeepKebabCasedProperties}
 * @category Strings
 */
export type KebabCasedProperties<T, Options extends WordOptions = {}> = T extends KeepsItsKeys
  ? ToldApart<Options, T>
  : WithCasedKeys<T, ['-'], Options>;

/**
 * An object with its keys in small letters, with a delimiter between their words.
 *
 * @remarks
 * Each key is converted by {@link DelimiterCase}. All else is as for {@link CamelCasedProperties}.
 *
 * @typeParam T - The object type. A union is converted member by member.
 * @typeParam Delimiter - What to put between the words.
 * @typeParam Options - The same as for {@link DelimiterCase}.
 *
 * @example
 * ```ts
 * import type { DelimiterCasedProperties } from 'type-lattice';
 *
 * type User = DelimiterCasedProperties<{ userId: number; homeTown?: { zipCode: string } }, '.'>;
 * //=> { 'user.id': number; 'home.town'?: { zipCode: string } }
 * ```
 *
 * @see {@link DeepDelimiterCasedProperties}
 * @category Strings
 */
export type DelimiterCasedProperties<
  T,
  Delimiter extends string,
  Options extends WordOptions = {},
> = T extends KeepsItsKeys ? ToldApart<Delimiter | Options, T> : WithCasedKeys<T, [Delimiter], Options>;
