// One property has several spellings: `200` and `'200'`, an enum member and its value. A key may also be wide (`string`,
// a pattern, a brand), and then covers many properties.

/**
 * The one name of a property, whichever way its key is written: a number or an enum member as a string, and a symbol as
 * it is. Two keys are the same key just when their names are the same.
 */
export type KeyName<Key> = Key extends string | number ? `${Key}` : Key;

/**
 * Every way to write these keys, for the right of a test: `K extends Spellings<Keys>` holds just when one of `Keys` is
 * the same key as `K`, or covers it. An enum member extends its value, so the members need not be listed.
 * Where no key can be a number, their count adds no cost.
 */
export type Spellings<Keys> = Keys & (number | `${number}`) extends never
  ? Keys | `${Keys & string}`
  : SpellingsOfEach<Keys>;

type SpellingsOfEach<Key> = Key extends `${number}`
  ? `${Key}` | NumberNamed<`${Key}`>
  : Key extends string
    ? string extends Key
      ? string | number
      : Key | `${Key}`
    : Key extends number
      ? Key | `${Key}` | NumberNamed<`${Key}`>
      : Key;

/** `'1e3'` and `'01'` look like numbers, but no number has that name. */
type NumberNamed<Name> = Name extends `${infer Value extends number}`
  ? `${Value}` extends Name
    ? Value
    : never
  : never;

/**
 * The bound of a parameter that takes some of these keys: each of them, however it is written. The look-up keeps this
 * alias's name out of messages.
 */
export type AnySpelling<Keys> = { keys: Keys | TextNames<Keys> | NumberNamed<Keys & `${number}`> }['keys'];

/** {@link KeyName} of all but the symbols, at no cost for each key. */
export type TextNames<Keys> = `${Keys & (string | number)}`;

/**
 * The keys of `T` that these keys name or cover, spelled so that they index `T`: `never` if there is none. A key that
 * falls under an index signature of `T` stays as narrow as it is. A plain key costs no search, present or not.
 */
export type KeysNamed<T, Key> = Key extends string
  ? `${Key}` extends keyof T
    ? `${Key}`
    : [TextNames<keyof T> & `${Key}`] extends [never]
      ? never
      : SearchKeys<keyof T, Spellings<Key>>
  : Key extends keyof T
    ? Key
    : SearchKeys<keyof T, Spellings<Key>>;

type SearchKeys<Declared, Wanted> = [Extract<Declared, Wanted>] extends [never]
  ? Extract<Wanted, Declared>
  : Extract<Declared, Wanted>;
