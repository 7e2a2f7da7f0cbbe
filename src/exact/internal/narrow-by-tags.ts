import type { IfAllNamed } from '../../internal/key/if-all-named.js';
import type { NamedKey } from '../../internal/key/named-key.js';
import type { KeyName } from '../../internal/key/same-key.js';
import type { AnyMember } from '../../internal/union/any-member.js';
import type { IsOneType } from '../../internal/union/is-same-type.js';

/**
 * The members of `Shapes` that the tags of `T` leave possible. Looking them up spares a comparison with every member,
 * which for two large unions would pass the compiler's limit on work.
 */
export type NarrowByTags<T, Shapes, Used = never> =
  NextTag<Shapes, Used> extends never ? Shapes : NarrowByTag<T, Shapes, NextTag<Shapes, Used>, Used>;

type NarrowByTag<T, Shapes, Key, Used> = NarrowByTags<
  T,
  MembersTagged<TagTable<Shapes, Key>, Key extends keyof T ? KeyName<T[Key]> : undefined, Shapes>,
  Used | Key
>;

/** It depends on the union alone, so the compiler works it out once. */
type NextTag<Shapes, Used> =
  Exclude<TagKeys<Shapes>, Used> extends never ? never : AnyMember<Exclude<TagKeys<Shapes>, Used>>;

// Asked whether it is generic, a bare mapped type would go through the members again for each look-up.
type TagTable<Shapes, Key> = { [Member in Shapes as TagNames<Member, Key>]: Member } & object;

/** The keys at which the members hold literals, and not all the same one. */
type TagKeys<Shapes, Key extends keyof Shapes = keyof Shapes> = Key extends unknown
  ? [Shapes[Key]] extends [string | number | undefined]
    ? true extends IfAllNamed<TagNames<Shapes, Key>>
      ? IsOneType<TagNames<Shapes, Key>> extends false
        ? Key
        : never
      : never
    : never
  : never;

type TagNames<Shapes, Key> = `${Shapes[Key & keyof Shapes] & (string | number)}`;

/** A name that is not in the table, such as `string` or `undefined`, rules out no member. */
type MembersTagged<Table, Name, Shapes> = Name extends string
  ? NamedKey<Name> extends never
    ? Shapes
    : Table extends { [_ in Name]: infer Members }
      ? Members
      : Shapes
  : Shapes;
