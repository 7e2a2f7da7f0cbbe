import type { Callable } from '../function/callable.js';
import type { NamedKey } from '../key/named-key.js';
import type { NamedKeysOf } from '../key/named-keys-of.js';
import type { Primitive } from '../../basic/primitive.js';
import type { PatternsMeet } from './patterns-meet.js';
import type { OtherSpelling } from '../key/other-spelling.js';

/**
 * When two object types with no key in conflict count as having a value in common. By structure they always do
 * (`'possible'`). It is `'declared'` where one of them also declares every key that the other requires.
 */
type Evidence = 'possible' | 'declared';

/** The members of `T` and `X` that show a value in common: `never` if there is none. */
// A bare union would show this alias's name in messages.
export type CommonMembers<T, X, Needs extends Evidence, Depth extends 0[] = []> = [T] extends [never]
  ? never
  : | Extract<T, X>
    | Extract<X, T>
    | PartlyCommon<Divisible<Exclude<T, X>>, Exclude<X, T | Nullish>, Needs, Depth>
    | PartlyCommon<Exclude<T, X | Nullish>, Divisible<Exclude<X, T>>, Needs, Depth>;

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

type PrimitivesMeet<T, X> = [T & X] extends [never]
  ? false
  : [T, X] extends [infer Left extends string, infer Right extends string]
    ? PatternsMeet<Left, Right>
    : true;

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
      : DeclaresKeysOf<T, X> extends true
        ? true
        : DeclaresKeysOf<X, T>;

/** Whether `T` declares some key of `X`, and every key that it requires. */
type DeclaresKeysOf<T, X> = X extends Callable
  ? false
  : [Extract<NamedKeysOf<X>, DeclaredKey<T>>] extends [never]
    ? false
    : [DemandedKeys<X>] extends [DeclaredKey<T>]
      ? true
      : false;

/** `keyof T`, with numeric keys in both spellings. */
type DeclaredKey<T> = keyof T | OtherSpelling<keyof T>;

type DemandedKeys<T, Key = NamedKeysOf<T>> = Key extends PropertyKey
  ? T extends { [_ in Key]: unknown }
    ? Key
    : never
  : never;

type KeysAgree<T, X, Needs extends Evidence, Depth extends 0[]> = false extends
  | AgreeAt<T, X, Extract<DemandedKeys<T>, DeclaredKey<X>>, Needs, Depth>
  | AgreeAt<X, T, Exclude<Extract<DemandedKeys<X>, DeclaredKey<T>>, DemandedKeys<T>>, Needs, Depth>
  ? false
  : true;

type AgreeAt<T, X, Key, Needs extends Evidence, Depth extends 0[]> = Key extends keyof T
  ? ValuesMeet<T[Key], DeclaredAt<X, Key>, Needs, Depth>
  : never;

type DeclaredAt<T, Key> = Key extends keyof T ? T[Key] : T[OtherSpelling<Key> & keyof T];

/** Below five levels, values are taken to meet. */
type ValuesMeet<T, X, Needs extends Evidence, Depth extends 0[]> = Depth['length'] extends 5
  ? true
  : [CommonMembers<T, X, Needs, [...Depth, 0]>] extends [never]
    ? false
    : true;
