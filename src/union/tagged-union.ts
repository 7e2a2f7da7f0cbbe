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
    : Variants<Key, Required<Members>, DataKeys<Members>>
  : never;

type Variants<Key extends string, Members, Name> = Name extends keyof Members
  ? Variant<Key, Name, Members[Name]>
  : never;

type Variant<Key extends string, Name, Fields> = Fields extends unknown
  ? [Record<Key, Name> & Fields] extends [never]
    ? Violation<'a member contradicts its discriminant', Name>
    : Simplify<Record<Key, Name> & Fields>
  : never;
