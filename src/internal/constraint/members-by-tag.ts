import type { AnyMember } from '../union/any-member.js';
import type { IsFew } from './is-few.js';
import type { KeysRequiredByAll } from './required-named-keys.js';
import type { NamedKey } from '../key/named-key.js';

/** A key at which all members of both unions hold literals, and many different ones: `never` if there is none. */
export type TagOf<T, X> = [T] extends [never]
  ? never
  : [X] extends [never]
    ? never
    : OneKey<ManyValued<T | X, KeysRequiredByAll<T> & KeysRequiredByAll<X> & keyof (T | X)>>;

type OneKey<Keys> = [Keys] extends [never] ? never : AnyMember<Keys>;

type ManyValued<Union, Key extends keyof Union> = Key extends unknown ? IfManyLiterals<Union[Key]> & Key : never;

type IfManyLiterals<Values> = [NonLiterals<Values>] extends [never]
  ? IsFew<Values> extends true
    ? never
    : unknown
  : never;

type NonLiterals<Value> = Value extends string | number ? ([NamedKey<Value>] extends [never] ? Value : never) : Value;

/** The members that may hold one of these values at the tag. */
export type MembersWith<Union, Tag, Value> = Value extends PropertyKey ? GroupAt<ByTag<Union, Tag>, Value> : never;

// Whether a remapped type is generic is worked out anew at each look-up, over all its keys, but not for an intersection.
type ByTag<Union, Tag> = { [Member in Union as Member[Tag & keyof Member] & PropertyKey]: Member } & object;

type GroupAt<Groups, Value extends PropertyKey> = Groups extends Record<Value, unknown> ? Groups[Value] : never;
