import type {
  CamelCase,
  CamelCasedProperties,
  DeepCamelCasedProperties,
  DeepDelimiterCasedProperties,
  DeepKebabCasedProperties,
  DeepPascalCasedProperties,
  DeepSnakeCasedProperties,
  DelimiterCase,
  DelimiterCasedProperties,
  Join,
  KebabCase,
  KebabCasedProperties,
  NonEmptyString,
  PascalCase,
  PascalCasedProperties,
  RemovePrefix,
  RemoveSuffix,
  Replace,
  ScreamingSnakeCase,
  SnakeCase,
  SnakeCasedProperties,
  Split,
  StringLength,
  StringRepeat,
  StringSlice,
  StringToNumber,
  Trim,
  Words,
} from 'type-lattice';

type Tenfold<Text extends string> = `${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}`;
type ThousandPairs = Tenfold<Tenfold<Tenfold<'a,'>>>;
type Twice<Items extends unknown[]> = [...Items, ...Items];
type ManyItems = Twice<Twice<Twice<Twice<Twice<Twice<Twice<[1, 2, 3, 4, 5, 6, 7, 8]>>>>>>>;

export const tooManyPieces: Split<ThousandPairs, ','> = ['a'];
export const tooManyItems: Join<ManyItems, ','> = 'a';
export const tooManyMatches: Replace<ThousandPairs, ',', ';', { all: true }> = 'a';
export const tooLong: CamelCase<ThousandPairs> = 'a';
export const tooWide: Trim<Tenfold<Tenfold<Tenfold<' \n'>>>> = 'a';
export const tooLongToSlice: StringSlice<ThousandPairs, 1> = 'a';
export const tooLongToCount: StringLength<Tenfold<ThousandPairs>> = 1;
export const negativeCount: StringRepeat<'a', -1> = '';

declare function greet<Name extends string>(name: NonEmptyString<Name>): void;
greet('');
export const unconverted: DeepCamelCasedProperties<{ line_items: { sold_at: 1 }[] }> = { lineItems: [{ sold_at: 1 }] };

export type NotJoinable = Join<[Date], ','>;
export type UnknownOption = SnakeCase<'a', { splitNumbers: true }>;

export type HoverSplit = Split<'users/:id', '/'>;
export type HoverJoin = Join<['git', ...string[]], ' '>;
export type HoverTrim = Trim<' a ' | ' b'>;
export type HoverReplace = Replace<'a-b-c', '-', '_' | '.', { all: true }>;
export type HoverCamelCase = CamelCase<'created_at' | `data-${string}`>;
export type HoverPascalCase = PascalCase<'created_at' | 'id'>;
export type HoverSnakeCase = SnakeCase<'createdAt' | 'id'>;
export type HoverKebabCase = KebabCase<'createdAt' | 'id'>;
export type HoverDelimiterCase = DelimiterCase<'createdAt', '.'>;
export type HoverScreamingSnakeCase = ScreamingSnakeCase<'createdAt'>;
export type HoverWords = Words<'createdAt'>;
export type HoverNonEmptyString = NonEmptyString<'a'>;
export type HoverRemovePrefix = RemovePrefix<'on:open', 'on:'>;
export type HoverRemoveSuffix = RemoveSuffix<`${number}px`, 'px'>;
export type HoverStringLength = StringLength<'created'>;
export type HoverStringRepeat = StringRepeat<'ab', 2>;
export type HoverStringSlice = StringSlice<'created', 1, -1>;
export type HoverStringToNumber = StringToNumber<'404'>;
export type HoverCamelCasedProperties = CamelCasedProperties<{
  readonly user_id: number;
  homeTown?: { zip_code: string }[];
}>;
export type HoverPascalCasedProperties = PascalCasedProperties<{
  readonly user_id: number;
  homeTown?: { zip_code: string }[];
}>;
export type HoverSnakeCasedProperties = SnakeCasedProperties<{
  readonly user_id: number;
  homeTown?: { zip_code: string }[];
}>;
export type HoverKebabCasedProperties = KebabCasedProperties<{
  readonly user_id: number;
  homeTown?: { zip_code: string }[];
}>;
export type HoverDelimiterCasedProperties = DelimiterCasedProperties<
  { readonly user_id: number; homeTown?: { zip_code: string }[] },
  '.'
>;
export type HoverDeepCamelCasedProperties = DeepCamelCasedProperties<{
  readonly user_id: number;
  homeTown?: { zip_code: string }[];
}>;
export type HoverDeepPascalCasedProperties = DeepPascalCasedProperties<{
  readonly user_id: number;
  homeTown?: { zip_code: string }[];
}>;
export type HoverDeepSnakeCasedProperties = DeepSnakeCasedProperties<{
  readonly user_id: number;
  homeTown?: { zip_code: string }[];
}>;
export type HoverDeepKebabCasedProperties = DeepKebabCasedProperties<{
  readonly user_id: number;
  homeTown?: { zip_code: string }[];
}>;
export type HoverDeepDelimiterCasedProperties = DeepDelimiterCasedProperties<
  { readonly user_id: number; homeTown?: { zip_code: string }[] },
  '.'
>;
