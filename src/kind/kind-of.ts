import type { NamedKeysOf } from '../internal/key/named-keys-of.js';
import type { AnyList } from '../internal/list/list-shape.js';
import type { IsAny } from '../predicate/is-any.js';
import type { IsUnion } from '../predicate/is-union.js';
import type { Violation } from '../basic/violation.js';
import type { DataOf } from './internal/data-of.js';
import type { EntryMatch, ExactNames, NarrowestNames } from './internal/entry-match.js';
import type { WhileNone } from './internal/guarded.js';
import type { KindName } from './internal/kind-name.js';
import type { ParamsOf } from './internal/params.js';
import type { Invariant } from './variance-markers.js';

/**
 * The name in {@link KindRegistry} of the constructor that made a type. With {@link KindArgs}, one signature serves every
 * registered container, and no instance is passed.
 *
 * @remarks
 * An entry that gives the very type wins. Failing that, the narrowest entry that the type is assignable to does, so a
 * tuple is an `'Array'` and a subclass of `Map` is a `'Map'`. A union that no one entry gives is read member by member.
 * If no entry fits, or several fit equally well, the result is a {@link Violation} that says which.
 *
 * An entry that fits every type, such as `Identity` or `Partial`, is never the answer, and `'Record'` only for an object
 * with nothing but an index signature. A lambda has no name, and is not found. The cost is linear in the registry's size.
 *
 * While `T` is a type parameter, the result is known only to be some name, whatever the constraint: `T` may be a subtype
 * with an entry of its own. A container of a type parameter, such as `Set<Item>`, is read at once.
 *
 * @typeParam T - The applied type.
 *
 * @example
 * ```ts
 * import type { Kind, KindArgs, KindOf, Violation } from 'type-lattice';
 *
 * declare function map<Source, B>(source: Source, f: (item: KindArgs<Source>[0]) => B): Kind<KindOf<Source>, B>;
 *
 * const lengths = map(new Set(['a', 'bc']), (word) => word.length);
 * //=> Set<number>
 * type OfDate = KindOf<Date>;
 * //=> Violation<'not made by a registered constructor', Date>
 * ```
 *
 * @see {@link Kind}
 *
 * @category Kinds
 */
export type KindOf<T> = ReadAs<NamesOf<T>, KindName, T>;

/**
 * The arguments that the constructor of a type was given, as a tuple.
 *
 * @remarks
 * The constructor is the one that {@link KindOf} finds, and the tuple is as long as its list of parameters. An argument
 * that the type does not show, as in one member of a union entry, is `unknown`. Where `KindOf` gives a {@link Violation},
 * the result is that `Violation`, and so is each of its elements.
 *
 * @typeParam T - The applied type. A union of several constructors gives a union of tuples.
 *
 * @example
 * ```ts
 * import type { KindArgs } from 'type-lattice';
 *
 * type OfMap = KindArgs<Map<string, Date>>;
 * //=> [string, Date]
 * type OfTuple = KindArgs<[1, 'a']>;
 * //=> [1 | 'a']
 * ```
 *
 * @see {@link KindOf}, and {@link Apply} to put the two together again.
 *
 * @category Kinds
 */
export type KindArgs<T> = ReadAs<IsAny<T> extends true ? T[] : ArgsUnder<NamesOf<T>, DataOf<T>>, AnyList, T>;

/** `Result` once it is known. Until then it reads as some `Bound` that only the same `T` gives. */
type ReadAs<Result, Bound, T> = WhileNone<
  [Result] extends [unknown] ? true : never,
  Bound & { readonly '~of': Invariant<T> },
  Result
>;

type NamesOf<T> = [T] extends [infer Known]
  ? IsAny<Known> extends true
    ? Known
    : [Known] extends [never]
      ? never
      : unknown[] extends Known[]
        ? Unregistered<Known>
        : NamesOfData<DataOf<Known>>
  : never;

type NamesOfData<T> = [ExactNames<T>] extends [never]
  ? FaultsOrAll<T extends unknown ? NameOfMember<T> : never>
  : SoleName<ExactNames<T>, T>;

type NameOfMember<T> = [ExactNames<T>] extends [never]
  ? [NarrowestNames<T>] extends [never]
    ? RecordOrNone<T>
    : SoleName<NarrowestNames<T>, T>
  : SoleName<ExactNames<T>, T>;

/** Every object is a `Record` of something, so only one that names no key is taken for it. */
type RecordOrNone<T> = [keyof T] extends [never]
  ? Unregistered<T>
  : [NamedKeysOf<T>, T] extends [never, object]
    ? 'Record'
    : Unregistered<T>;

type Unregistered<T> = [Violation<'not made by a registered constructor', T>][0];

type SoleName<Names, T> =
  IsUnion<Names> extends true
    ? Violation<'several registered constructors fit', { type: T; constructors: Names }>
    : Names;

/** The names, or only the faults if there are any. */
type FaultsOrAll<Names> = [Names] extends [KindName] ? Names : Exclude<Names, KindName>;

type ArgsUnder<Name, T> = Name extends KindName
  ? Name extends 'Record'
    ? RecordArgs<MembersUnder<Name, T>>
    : CutToParams<InferredArgs<MembersUnder<Name, T>, Name>, ParamsOf<Name>>
  : Name & readonly Name[];

/** The members that made up the answer `Name`. */
type MembersUnder<Name, T, Member = T> = [ExactNames<T>] extends [never]
  ? Member extends unknown
    ? [NameOfMember<Member>] extends [Name]
      ? Member
      : never
    : never
  : T;

/** From the members together, as a union entry needs, or else from each, as an invariant one does. */
type InferredArgs<T, Name extends KindName> = [EntryMatch<T, Name>] extends [never]
  ? ArgsOfEach<T, Name>
  : ArgsOfMatch<EntryMatch<T, Name>>;

type ArgsOfEach<T, Name extends KindName> = T extends unknown ? ArgsOfMatch<EntryMatch<T, Name>> : never;

type ArgsOfMatch<Match> = Match extends { args: infer Args } ? Args : never;

/** `keyof` adds `number` to `string`, and a key that is written out does not. */
type RecordArgs<T> = T extends unknown
  ? [string extends keyof T ? Exclude<keyof T, number> : keyof T, T[keyof T]]
  : never;

type CutToParams<Args, Params> = Args extends unknown ? { [Index in keyof Params]: Args[Index & keyof Args] } : never;
