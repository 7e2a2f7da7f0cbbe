import type { Simplify } from '../basic/simplify.js';
import type { Violation } from '../basic/violation.js';
import type { DataKeys } from '../internal/key/tag-key.js';
import type { IsAny } from '../predicate/is-any.js';

/**
 * A discriminated union, written as a table of its members.
 *
 * @remarks
 * A member that declares the discriminant with another value gives a `Violation` in its place. This has nothing to do
 * with the tags of {@link Tagged}.
 *
 * @typeParam Key - The name of the discriminant.
 * @typeParam Members - The other properties of each member, under its value of the discriminant.
 *
 * @example
 * ```ts
 * import type { TaggedUnion } from 'type-lattice';
 *
 * type Action = TaggedUnion<'type', { move: { x: number }; stop: {} }>;
 * //=> { type: 'move'; x: number } | { type: 'stop' }
 * ```
 *
 * @category Unions
 */
export type TaggedUnion<
  Key extends string,
  Members extends object & { [_ in keyof Members]: object },
> = Members extends unknown
  ? IsAny<Members> extends true
    ? Members
    : Variants<Key, Members, DataKeys<Members>>
  : never;

// The `& {}` takes `undefined` from an optional member.
type Variants<Key extends string, Members, Name extends keyof Members> = Name extends unknown
  ? Variant<Record<Key, Name>, Members[Name] & {}, Name>
  : never;

type Variant<Discriminant, Fields, Name> = Fields extends unknown ? FlatVariant<Discriminant & Fields, Name> : never;

// The keys are cheaper to test than the type, and those of `never` include `symbol`.
type FlatVariant<T, Name> = keyof T extends string | number
  ? Simplify<T>
  : [T] extends [never]
    ? Violation<'a member contradicts its discriminant', Name>
    : Simplify<T>;
