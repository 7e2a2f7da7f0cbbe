import type { CallSignature } from '../internal/function/call-signature.js';
import type { KeyName } from '../internal/key/same-key.js';
import type { DataKeys } from '../internal/key/tag-key.js';
import type { AnyList } from '../internal/list/list-shape.js';
import type { NextIndex } from '../internal/list/next-index.js';
import type { Violation } from '../basic/violation.js';

/**
 * A function type with other types for some of its parameters, chosen by position.
 *
 * @remarks
 * A parameter keeps its name and stays optional. The position of a rest parameter sets the type of each of its elements.
 * An array, or a tuple with a rest element, replaces the whole list. A position that the function lacks gives a
 * {@link Violation}.
 *
 * It reads a function as {@link SetReturnType} does, with the same limits.
 *
 * @typeParam F - The function. A union is changed member by member.
 * @typeParam Replacements - The new types: an object with positions for keys, or a tuple of the leading ones.
 *
 * @example
 * ```ts
 * import type { SetParameterType } from 'type-lattice';
 *
 * type Log = (level: string, code?: number, ...details: unknown[]) => void;
 *
 * type Warn = SetParameterType<Log, ['warn']>;
 * //=> (level: 'warn', code?: number, ...details: unknown[]) => void
 * type LogText = SetParameterType<Log, { 2: string }>;
 * //=> (level: string, code?: number, ...details: string[]) => void
 * ```
 *
 * @see {@link SetReturnType}
 *
 * @category Functions
 */
export type SetParameterType<
  F extends (...args: never) => unknown,
  Replacements extends Record<number, unknown>,
> = F extends (this: infer This, ...args: infer Args extends AnyList) => infer Result
  ? GivenPositions<Replacements> extends FixedKeys<Args>
    ? CallSignature<This, ReplaceFixed<Args, Replacements>, Result>
    : [MissingPositions<Args, Replacements>] extends [never]
      ? CallSignature<This, Extract<ReplacedArgs<Args, Replacements>, AnyList>, Result>
      : Violation<'the function has no parameter at this position', MissingPositions<Args, Replacements>>
  : F;

/** The positions as a tuple spells them, or `'none'` where more than that is given. Most uses need no other step. */
type GivenPositions<Replacements> = Replacements extends AnyList
  ? number extends Replacements['length']
    ? 'none'
    : keyof Replacements & `${number}`
  : keyof Replacements extends AnyPosition
    ? `${keyof Replacements}`
    : 'none';

type AnyPosition = number | `${number}`;

/** `keyof never` has every key. */
type FixedKeys<Args> = symbol extends keyof Args ? never : keyof Args;

type ReplaceFixed<Args extends AnyList, Replacements> = Replacements extends unknown
  ? ReplaceAt<Args, Replacements & AnyTable, GivenPositions<Replacements>>
  : never;

type AnyTable = { [position: string]: unknown };

type ReplaceAt<Args extends AnyList, Table extends AnyTable, Positions extends string> = {
  [Key in keyof Args]: Key extends Positions ? Table[Key] : Args[Key];
};

type IsWholeList<Replacements> = Replacements extends AnyList
  ? number extends Replacements['length']
    ? true
    : false
  : false;

/** The replacements under the keys that a tuple has: `'0'`, `'1'`, or `${number}` for all. */
type ByPosition<Replacements> = {
  [Key in keyof Replacements as KeyName<Key & ListedKeys<Replacements>>]: Replacements[Key];
};

type ListedKeys<Replacements> = Replacements extends AnyList
  ? keyof Replacements & `${number}`
  : DataKeys<Replacements>;

/** The position of a list's rest element: the first that is no key of it. */
type RestPosition<Args, Position = '0'> = Position extends keyof Args
  ? RestPosition<Args, NextIndex<Position>>
  : Position;

type PositionsOf<Args extends AnyList> = Args extends unknown
  ? (keyof Args & `${number}`) | (number extends Args['length'] ? RestPosition<Args> : never)
  : never;

type MissingPositions<Args extends AnyList, Replacements> = Replacements extends unknown
  ? IsWholeList<Replacements> extends false
    ? number extends ListedKeys<Replacements>
      ? never
      : Exclude<KeyName<ListedKeys<Replacements>>, PositionsOf<Args>>
    : never
  : never;

type ReplacedArgs<Args extends AnyList, Replacements> = Replacements extends unknown
  ? IsWholeList<Replacements> extends false
    ? ReplaceLeading<Args, ByPosition<Replacements>>
    : Replacements
  : never;

/** Parameters that follow a rest element have no position, and stay as they are. */
type ReplaceLeading<Args extends AnyList, Table> = Args extends unknown
  ? [number, Args] extends [Args['length'], readonly [...infer Leading, infer Last]]
    ? [...ReplaceLeading<Leading, Table>, Last]
    : ReplaceEach<Args, Table, RestPosition<Args>>
  : never;

// A mapped type gives a rest element the key `number`.
type ReplaceEach<Args extends AnyList, Table, Rest> = {
  [Key in keyof Args]: (number extends Key ? Rest : Key) extends infer Position extends keyof Table
    ? Table[Position]
    : Args[Key];
};
