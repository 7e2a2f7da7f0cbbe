import type { Violation } from '../basic/violation.js';
import type { WhileGeneric } from '../internal/generic/while-generic.js';
import type { Spellings } from '../internal/key/same-key.js';
import type { KeysOfUnion } from '../key/keys-of-union.js';
import type { IsAny } from '../predicate/is-any.js';
import type { IsNever } from '../predicate/is-never.js';
import type { Merge } from './merge.js';

/**
 * An object type with some properties replaced: a {@link Merge} that refuses a key which does not exist.
 *
 * @remarks
 * An override brings its own modifiers. Each member of a union is changed on its own, and every member must have the
 * keys. In generic code, the bound of `T` must have them; where the overrides are generic, use `Merge`.
 *
 * @typeParam T - The object type.
 * @typeParam Overrides - The new properties.
 *
 * @example
 * ```ts
 * import type { OverrideProperties } from 'type-lattice';
 *
 * type Row = { id: number; created: Date };
 *
 * type Wire = OverrideProperties<Row, { created: string }>;
 * //=> { id: number; created: string }
 * //@ts-expect-error no such key to override
 * type Typo = OverrideProperties<Row, { craeted: string }>;
 * ```
 *
 * @see {@link SetFieldType}
 * @category Objects
 */
export type OverrideProperties<T, Overrides extends OnlyKeysOf<T, Overrides>> = Merge<T, Overrides>;

/** The look-up lets generic code go by the bound of `T`. It is `never` once `T` is known. */
type OnlyKeysOf<T, Overrides> = {
  bound:
    | ([UnknownKeys<T, Overrides>] extends [never]
        ? object
        : Violation<'no such key to override', UnknownKeys<T, Overrides>>)
    | { known: object; unknown: never }[KnownToBound<T, T, Overrides>];
}['bound'];

type UnknownKeys<T, Overrides> = [Overrides] extends [infer Given]
  ? IsAny<Given> extends true
    ? never
    : Exclude<KeysOfUnion<Given>, Spellings<keyof T>>
  : never;

type KnownToBound<Member, Whole, Overrides> = Member extends unknown
  ? IsNever<UnknownKeys<Member, Overrides>> extends true
    ? WhileGeneric<Whole, 'known'>
    : 'unknown'
  : never;
