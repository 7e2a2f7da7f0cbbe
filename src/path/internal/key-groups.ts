import type { RepeatTenTimes } from '../../internal/string/repeat-ten-times.js';
import type { Receiving } from '../../internal/union/receiving.js';

// The language cannot count a union, and taking its members off one by one costs the square of their number. So a union
// of keys is cut into small groups, by steps that the compiler does on a whole union at once. No key holds a dot.

/** Whether there are at most 24 keys: the compiler tries the values of a discriminant one by one only up to 25. */
// The first test waits for an argument that is known only to be a string.
export type AreFew<Keys> =
  NoInfer<Keys> extends unknown ? ({ key: Keys | 0 } extends { key: string } | { key: 0 } ? true : false) : never;

/** Four keys that no type lists, for each member of `Fours`. */
type Filler<Fours extends number> = `.${Fours}${1 | 2 | 3 | 4}`;

/** One stroke for each key of a group, rounded up to a multiple of four. */
export type GroupSize<Keys> =
  AreFew<Keys | Filler<1 | 2 | 3 | 4>> extends true
    ? AreFew<Keys | Filler<1 | 2 | 3 | 4 | 5>> extends true
      ? '||||'
      : '||||||||'
    : AreFew<Keys | Filler<1 | 2>> extends true
      ? AreFew<Keys | Filler<1 | 2 | 3>> extends true
        ? '||||||||||||'
        : '||||||||||||||||'
      : AreFew<Keys | Filler<1>> extends true
        ? '||||||||||||||||||||'
        : '||||||||||||||||||||||||';

/** The keys of a group as a tuple that ends in `never`. Each round reads eight overloads, and three are the most. */
export type GroupMembers<Keys, Rounds = '|||'> = Rounds extends `|${infer Left}`
  ? (Keys extends unknown ? Receiving<() => Keys> : never) extends Receiving<infer Overloads>
    ? LastEight<(() => never) & Overloads> extends infer Eight extends unknown[]
      ? [Keys] extends [Eight[number]]
        ? [...Eight, never]
        : [...Eight, ...GroupMembers<Exclude<Keys, Eight[number]>, Left>]
      : never
    : never
  : [never];

// Where the overloads run out, inference repeats the first.
type LastEight<Overloads> = Overloads extends {
  (): infer H;
  (): infer G;
  (): infer F;
  (): infer E;
  (): infer D;
  (): infer C;
  (): infer B;
  (): infer A;
}
  ? [A, B, C, D, E, F, G, H]
  : never;

/** A tuple of unions of at most 24 keys. Keys that no Latin letter or digit tells apart may stay in a larger one. */
// The `infer` keeps the compiler from following the recursion where the keys are not known yet.
export type KeyGroups<Keys> = [Keys] extends [infer Known] ? GroupsOfKnown<Known> : never;

type GroupsOfKnown<Keys> = [Keys] extends [never]
  ? []
  : [Keys] extends [string]
    ? GroupsAfter<Keys, '', RepeatTenTimes<RepeatTenTimes<'||'>>>
    : [];

/** Every key starts with a `Prefix`. A further character costs a stroke of `Fuel`, and a cut, which nests, ten. */
type GroupsAfter<Keys, Prefix extends string, Fuel> =
  AreFew<Keys> extends true
    ? [Keys]
    : [AreFew<Prefix>, Fuel] extends [true, `|${infer Left}`]
      ? [Keys & Prefix] extends [never]
        ? CutByHalves<Keys, Prefix, NextCharacters<Keys, Prefix>, Halves, Left>
        : Concatenated<[Keys & Prefix], GroupsAfter<Exclude<Keys, Prefix>, Prefix, AfterCut<Fuel>>>
      : [Keys];

// To check a spread of a recursive step where it is declared, the compiler would follow the recursion.
export type Concatenated<Left, Right> = Left extends unknown[]
  ? Right extends unknown[]
    ? [...Left, ...Right]
    : never
  : never;

type AfterCut<Fuel> = Fuel extends `||||||||||${infer Left}` ? Left : '';

type NextCharacters<Keys, Prefix extends string> = [Keys] extends [`${Prefix}${infer Next}${string}`] ? Next : never;

/** No two letters or digits are in just the same ones of these. */
type Halves = [
  'acegikmoqsuwy02468_/',
  'bcfgjknorsvwz03478-/',
  'defglmnotuvw12349_-/',
  'hijklmnoxyz01234',
  'pqrstuvwxyz01234',
  '56789_-/',
];

type CutByHalves<Keys, Prefix extends string, Next extends string, Untried, Fuel> = Untried extends [
  infer Half,
  ...infer Others,
]
  ? [Within<Next, Half>] extends [never]
    ? CutByHalves<Keys, Prefix, Next, Others, Fuel>
    : [Next] extends [Within<Next, Half>]
      ? CutByHalves<Keys, Prefix, Next, Others, Fuel>
      : Concatenated<
          GroupsOfPart<Keys, Prefix, Within<Next, Half>, Others, AfterCut<Fuel>>,
          GroupsOfPart<Keys, Prefix, Exclude<Next, Within<Next, Half>>, Others, AfterCut<Fuel>>
        >
  : GroupsAfter<StartingWith<Keys, `${Prefix}${Next}`>, `${Prefix}${Next}`, Fuel>;

type GroupsOfPart<Keys, Prefix extends string, Next extends string, Untried, Fuel> =
  AreFew<StartingWith<Keys, `${Prefix}${Next}`>> extends true
    ? [StartingWith<Keys, `${Prefix}${Next}`>]
    : CutByHalves<Keys, Prefix, Next, Untried, Fuel>;

type Within<Character extends string, Half> = Character extends unknown
  ? Half extends `${string}${Lowercase<Character>}${string}`
    ? Character
    : never
  : never;

type StartingWith<Keys, Start extends string> = Start extends unknown ? Keys & `${Start}${string}` : never;
