import type { Callable } from '../function/callable.js';
import type { NamedKey } from '../key/named-key.js';
import type { NamedKeysOf } from '../key/named-keys-of.js';
import type { Primitive } from '../../basic/primitive.js';
import type { PrimitivesMeet } from './primitives-meet.js';
import type { IsFew } from './is-few.js';
import type { KeysNamed, Spellings } from '../key/same-key.js';
import type { KeysRequiredByAll } from './required-named-keys.js';
import type { MembersWith, TagOf } from './members-by-tag.js';

/**
 * When two object types with no key in conflict count as having a value in common. By structure they always do
 * (`'possible'`). It is `'declared'` where one of them also declares every key that the other requires.
 */
type Evidence = 'possible' | 'declared';

/** Members of `T` and `X` that show a value in common: `never` if there is none. */
export type CommonMembers<T, X, Needs extends Evidence, Depth extends 0[] = []> = [T] extends [never]
  ? never
  : HasFewObjects<X> extends true
    ? CommonWithFew<T, X, Needs, Depth>
    : HasFewObjects<T> extends true
      ? CommonWithFew<T, X, Needs, Depth>
      : | CommonWithFew<NonObjects<T>, X, Needs, Depth>
        | CommonWithFew<Objects<T>, NonObjects<X>, Needs, Depth>
        | CommonByTag<Objects<T>, Objects<X>, Needs, Depth>;

type HasFewObjects<T> = IsFew<Objects<T>>;

/** A member that is within the other side settles it, and no pair is compared. */
type CommonWithFew<T, X, Needs extends Evidence, Depth extends 0[], Whole = Extract<T, X> | Extract<X, T>> = [
  Whole,
] extends [never]
  ? CommonPrimitives<T, X, Needs, Depth> | CommonObjects<Objects<T>, Objects<X>, Needs, Depth>
  : Whole;

type NonObjects<T> = T extends Primitive | void ? T : never;

type Objects<T> = T extends Primitive | void ? never : T;

type Primitives<T> = T extends Nullish ? never : T extends Primitive ? T : never;

/** The pairs in which one or both are primitives. */
type CommonPrimitives<T, X, Needs extends Evidence, Depth extends 0[]> = [Primitives<T> | Primitives<X>] extends [never]
  ? never
  : PartlyCommon<Divisible<T>, Primitives<X>, Needs, Depth> | PartlyCommon<Primitives<T>, Divisible<X>, Needs, Depth>;

type CommonObjects<T, X, Needs extends Evidence, Depth extends 0[]> = IsFew<T> | IsFew<X> extends true
  ? PartlyCommon<T, X, Needs, Depth>
  : CommonByTag<T, X, Needs, Depth>;

/** Only members with the same tag are paired, which keeps large unions linear. */
type CommonByTag<T, X, Needs extends Evidence, Depth extends 0[], Tag = TagOf<T, X>> = [Tag] extends [never]
  ? CommonAmongMany<T, X, Needs, Depth>
  : CommonWithTag<T, X, Tag, T[Tag & keyof T], Needs, Depth>;

type CommonWithTag<T, X, Tag, Value, Needs extends Evidence, Depth extends 0[]> = Value extends PropertyKey
  ? CommonAmongMany<MembersWith<T, Tag, Value>, MembersWith<X, Tag, Value>, Needs, Depth>
  : never;

/** Two large unions have too many pairs, and are compared as wholes, by the keys that all their members share. */
type CommonAmongMany<T, X, Needs extends Evidence, Depth extends 0[]> = true extends IsFew<T> | IsFew<X>
  ? WholeOrPartlyCommon<T, X, Needs, Depth>
  : KeysAgree<T, X, Needs, Depth> extends true
    ? X
    : never;

type WholeOrPartlyCommon<T, X, Needs extends Evidence, Depth extends 0[], Whole = Extract<T, X> | Extract<X, T>> = [
  Whole,
] extends [never]
  ? PartlyCommon<T, X, Needs, Depth>
  : Whole;

type Nullish = null | undefined | void;

/** Two literals never overlap in part, and not pairing them keeps large unions linear. */
type Divisible<T> = T extends string | number
  ? [NamedKey<T>] extends [never]
    ? T
    : never
  : T extends Nullish
    ? never
    : T;

type PartlyCommon<T, X, Needs extends Evidence, Depth extends 0[]> = T extends unknown
  ? X extends unknown
    ? MembersMeet<T, X, Needs, Depth> extends true
      ? X
      : never
    : never
  : never;

type MembersMeet<T, X, Needs extends Evidence, Depth extends 0[]> = [T | X] extends [Primitive]
  ? PrimitivesMeet<T, X>
  : [T | X] extends [Callable]
    ? FunctionsMeet<T, X, Needs, Depth>
    : HasEvidence<T, X, Needs> extends true
      ? KeysAgree<T, X, Needs, Depth>
      : false;

/** Functions are told apart by their results, but not as members of objects: methods lead to endless new types. */
type FunctionsMeet<T, X, Needs extends Evidence, Depth extends 0[]> = [Depth, T, X] extends [
  [],
  (...args: never) => infer Left,
  (...args: never) => infer Right,
]
  ? void extends Left | Right
    ? true
    : ValuesMeet<Left, Right, Needs, Depth>
  : true;

type HasEvidence<T, X, Needs extends Evidence> = T extends Primitive
  ? DeclaresKeysOf<T, X>
  : X extends Primitive
    ? DeclaresKeysOf<X, T>
    : Needs extends 'possible'
      ? true
      : [Extract<keyof T, DeclaredKey<X>> | Extract<DeclaredKey<X>, keyof T>] extends [never]
        ? false
        : DeclaresKeysOf<T, X> extends true
          ? true
          : DeclaresKeysOf<X, T>;

/** Whether `T` declares some key of `X`, and every key that it requires. */
type DeclaresKeysOf<T, X> = X extends Callable
  ? false
  : [KeysRequiredByAll<X>] extends [DeclaredKey<T>]
    ? [Extract<NamedKeysOf<X>, DeclaredKey<T>>] extends [never]
      ? false
      : true
    : false;

type DeclaredKey<T> = Spellings<keyof T>;

/** The keys that one side requires and the other declares. */
type ComparedKeys<T, X> = Extract<KeysRequiredByAll<T>, DeclaredKey<X>> | Extract<KeysRequiredByAll<X>, DeclaredKey<T>>;

// Keys that hold primitives come first: a conflict there, as of tags, spares the walk through the others.
type KeysAgree<T, X, Needs extends Evidence, Depth extends 0[], Pairs = ValuePairs<T, X, ComparedKeys<T, X>>> =
  false extends PairsMeet<Extract<Pairs, FlatPair>, Needs, Depth>
    ? false
    : false extends PairsMeet<Exclude<Pairs, FlatPair>, Needs, Depth>
      ? false
      : true;

type FlatPair = [Primitive, unknown] | [unknown, Primitive];

// The compiler works `keyof` out anew each time, so it is passed in.
type ValuePairs<T, X, Key, KeyOfT extends keyof T = keyof T, KeyOfX extends keyof X = keyof X> = Key extends unknown
  ? Pair<Key extends KeyOfT ? T[Key] : SpelledAt<T, Key>, Key extends KeyOfX ? X[Key] : SpelledAt<X, Key>>
  : never;

// Through an alias, keys that hold the same two types give one pair.
type Pair<Left, Right> = [Left, Right];

type SpelledAt<T, Key> = T[KeysNamed<T, Key> & keyof T];

type PairsMeet<Values, Needs extends Evidence, Depth extends 0[]> = Values extends [infer Left, infer Right]
  ? ValuesMeet<Left, Right, Needs, Depth>
  : never;

/** Below five levels, values are taken to meet. */
type ValuesMeet<T, X, Needs extends Evidence, Depth extends 0[]> = Depth['length'] extends 5
  ? true
  : [CommonMembers<T, X, Needs, [...Depth, 0]>] extends [never]
    ? false
    : true;
