import type { CamelCase, Join, KebabCase, PascalCase, Replace, SnakeCase, Split, Trim } from 'type-lattice';

type Tenfold<Text extends string> = `${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}`;
type ThousandPairs = Tenfold<Tenfold<Tenfold<'a,'>>>;
type Twice<Items extends unknown[]> = [...Items, ...Items];
type ManyItems = Twice<Twice<Twice<Twice<Twice<Twice<Twice<[1, 2, 3, 4, 5, 6, 7, 8]>>>>>>>;

export const tooManyPieces: Split<ThousandPairs, ','> = ['a'];
export const tooManyItems: Join<ManyItems, ','> = 'a';
export const tooManyMatches: Replace<ThousandPairs, ',', ';', { all: true }> = 'a';
export const tooLong: CamelCase<ThousandPairs> = 'a';
export const tooWide: Trim<Tenfold<Tenfold<Tenfold<' \n'>>>> = 'a';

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
