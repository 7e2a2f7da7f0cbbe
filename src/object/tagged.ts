import type { Violation } from '../basic/violation.js';
import type { WhileGeneric } from '../internal/generic/while-generic.js';
import type { DictionaryValue, Untagged } from '../internal/key/tag-key.js';

/**
 * A type that only a cast can produce, so that values of the same shape and different meaning are not mixed up.
 *
 * @remarks
 * A tagged value is still a `T`. Tags add up: a value with two is accepted wherever either is asked for. Two tags are
 * the same if their names are, in any package and any copy of this one; name a tag by a `unique symbol` to keep it
 * private.
 *
 * The tags are held by the property `'~tags'`, which does not exist at run time but shows in `keyof`. This
 * package's types do not count it among the keys. `null` and `undefined`
 * cannot be tagged and drop out: write `Tagged<string, 'Id'> | null`.
 *
 * @typeParam T - The underlying type.
 * @typeParam Name - The tag's name.
 * @typeParam Metadata - A type that the tag carries, compared covariantly.
 *
 * @example
 * ```ts
 * import type { Tagged } from 'type-lattice';
 *
 * type UserId = Tagged<string, 'UserId'>;
 * type OrderId = Tagged<string, 'OrderId'>;
 * declare function findUser(id: UserId): void;
 *
 * findUser('u1' as UserId);
 * //@ts-expect-error Property 'UserId' is missing
 * findUser('o1' as OrderId);
 * ```
 *
 * @see {@link UnwrapTagged}
 * @category Objects
 */
export type Tagged<T, Name extends PropertyKey, Metadata = never> = T & {
  readonly '~tags': { [_ in Name]: Metadata } & (DictionaryValue<T> | WhileGeneric<T, unknown>);
};

/**
 * The underlying type of a {@link Tagged} type, with all its tags removed.
 *
 * @remarks
 * Each member of a union is unwrapped on its own. Tags that cannot be told apart give a `Violation`: two unions of names,
 * or one name given twice with unrelated metadata.
 *
 * @typeParam T - The tagged type.
 *
 * @example
 * ```ts
 * import type { Tagged, UnwrapTagged } from 'type-lattice';
 *
 * type Role = Tagged<Tagged<'admin' | 'guest', 'Role'>, 'Checked'>;
 *
 * type Name = UnwrapTagged<Role>;
 * //=> 'admin' | 'guest'
 * ```
 *
 * @category Objects
 */
// Inference sets a sole tag aside at once. Several must be told apart first.
export type UnwrapTagged<T extends { readonly '~tags': {} }> = T extends infer Rest & { readonly '~tags': T['~tags'] }
  ? Rest extends { readonly '~tags': {} }
    ? IfUntagged<Untagged<T>>
    : Rest
  : never;

type IfUntagged<T> = T extends { readonly '~tags': {} } ? Violation<'cannot separate these tags', keyof T['~tags']> : T;

/**
 * The metadata that one tag of a {@link Tagged} type carries.
 *
 * @remarks
 * A tag that was given no metadata gives `never`, and a union gives the metadata of any member.
 *
 * @typeParam T - The tagged type.
 * @typeParam Name - The tag's name. `T` must have that tag.
 *
 * @example
 * ```ts
 * import type { GetTagMetadata, Tagged } from 'type-lattice';
 *
 * type Reply = Tagged<string, 'Json', { ok: boolean }>;
 *
 * type Parsed = GetTagMetadata<Reply, 'Json'>;
 * //=> { ok: boolean }
 * ```
 *
 * @category Objects
 */
export type GetTagMetadata<
  T extends { readonly '~tags': { [_ in Name]: unknown } },
  Name extends PropertyKey,
> = T['~tags'][Name];
