import type { Primitive } from '../basic/primitive.js';
import type { Simplify } from '../basic/simplify.js';
import type { Violation } from '../basic/violation.js';
import type { IfAllNamed } from '../internal/key/if-all-named.js';
import type { NamedKey } from '../internal/key/named-key.js';
import type { AnySpelling, KeysNamed, Spellings } from '../internal/key/same-key.js';
import type { TagKey } from '../internal/key/tag-key.js';
import type { EveryKey, OmitKeys } from './internal/pick-keys.js';

/**
 * Requires at least one of some keys, and makes the others optional.
 *
 * @remarks
 * The keys outside the group stay as they are, and each member of a union is changed on its own. An index signature
 * cannot be required, so a group with no named key gives a `Violation`.
 *
 * @typeParam T - The object type.
 * @typeParam Keys - The group of keys: by default all, in every member of a union.
 *
 * @example
 * ```ts
 * import type { RequireAtLeastOne } from 'type-lattice';
 *
 * type Contact = RequireAtLeastOne<{ name: string; email?: string; phone?: string }, 'email' | 'phone'>;
 *
 * const one: Contact = { name: 'Ada', email: 'ada@example.com' };
 * const both: Contact = { name: 'Ada', email: 'ada@example.com', phone: '555 0100' };
 * //@ts-expect-error is not assignable
 * const neither: Contact = { name: 'Ada' };
 * ```
 *
 * @see {@link RequireExactlyOne}
 * @see {@link RequireAllOrNone}
 * @category Objects
 */
export type RequireAtLeastOne<T, Keys extends AnySpelling<keyof T> = EveryKey> = T extends Primitive
  ? T
  : T extends object
    ? OutsideGroup<T, GroupIn<T, Keys>> & AtLeastOneOf<T, GroupIn<T, Keys>>
    : T;

/**
 * Requires one of some keys, and forbids the others.
 *
 * @remarks
 * The keys outside the group stay as they are, and each member of a union is changed on its own. An index signature
 * cannot be required, so a group with no named key gives a `Violation`. Without `exactOptionalPropertyTypes`, a
 * forbidden key may still be present with the value `undefined`.
 *
 * @typeParam T - The object type.
 * @typeParam Keys - The group of keys: by default all, in every member of a union.
 *
 * @example
 * ```ts
 * import type { RequireExactlyOne } from 'type-lattice';
 *
 * type Source = RequireExactlyOne<{ path: string; text: string }>;
 * //=> { path: string; text?: never } | { text: string; path?: never }
 *
 * //@ts-expect-error is not assignable
 * const both: Source = { path: 'a.txt', text: 'a' };
 * ```
 *
 * @see {@link RequireAtLeastOne}
 * @see {@link RequireAllOrNone}
 * @category Objects
 */
export type RequireExactlyOne<T, Keys extends AnySpelling<keyof T> = EveryKey> = T extends Primitive
  ? T
  : T extends object
    ? OutsideGroup<T, GroupIn<T, Keys>> & ExactlyOneOf<T, GroupIn<T, Keys>>
    : T;

/**
 * Requires either all of some keys or none of them.
 *
 * @remarks
 * The keys outside the group stay as they are, and each member of a union is changed on its own. Without
 * `exactOptionalPropertyTypes`, a forbidden key may still be present with the value `undefined`.
 *
 * @typeParam T - The object type.
 * @typeParam Keys - The group of keys: by default all, in every member of a union.
 *
 * @example
 * ```ts
 * import type { RequireAllOrNone } from 'type-lattice';
 *
 * type Server = RequireAllOrNone<{ port: number; key: string; cert: string }, 'key' | 'cert'>;
 *
 * const plain: Server = { port: 80 };
 * const secure: Server = { port: 443, key: 'key.pem', cert: 'cert.pem' };
 * //@ts-expect-error is not assignable
 * const half: Server = { port: 443, key: 'key.pem' };
 * ```
 *
 * @see {@link RequireAtLeastOne}
 * @see {@link RequireExactlyOne}
 * @category Objects
 */
export type RequireAllOrNone<T, Keys extends AnySpelling<keyof T> = EveryKey> = T extends Primitive
  ? T
  : T extends object
    ? OutsideGroup<T, GroupIn<T, Keys>> & AllOrNoneOf<T, GroupIn<T, Keys>>
    : T;

/**
 * Allows at most one of some keys.
 *
 * @remarks
 * The keys outside the group stay as they are, and each member of a union is changed on its own. Without
 * `exactOptionalPropertyTypes`, a forbidden key may still be present with the value `undefined`.
 *
 * @typeParam T - The object type.
 * @typeParam Keys - The group of keys: by default all, in every member of a union.
 *
 * @example
 * ```ts
 * import type { RequireOneOrNone } from 'type-lattice';
 *
 * type Filter = RequireOneOrNone<{ limit: number; before: Date; after: Date }, 'before' | 'after'>;
 *
 * const all: Filter = { limit: 10 };
 * const recent: Filter = { limit: 10, after: new Date() };
 * //@ts-expect-error is not assignable
 * const both: Filter = { limit: 10, before: new Date(), after: new Date() };
 * ```
 *
 * @see {@link RequireExactlyOne}
 * @see {@link RequireAllOrNone}
 * @category Objects
 */
export type RequireOneOrNone<T, Keys extends AnySpelling<keyof T> = EveryKey> = T extends Primitive
  ? T
  : T extends object
    ? OutsideGroup<T, GroupIn<T, Keys>> & OneOrNoneOf<T, GroupIn<T, Keys>>
    : T;

/** The properties that `Keys` names or, as the key of an index signature, covers. */
type GroupIn<T, Keys extends PropertyKey> = keyof T &
  (true extends IfAllNamed<Keys>
    ? KeysNamed<T, Exclude<Keys, TagKey>>
    : keyof { [K in keyof T as K extends TagKey ? never : K extends Spellings<Keys> ? NamedKey<K> : never]: 0 });

/** The other keys are written once, beside the union of choices, and not in each of its members. */
type OutsideGroup<T, Group> = [Group] extends [never] ? unknown : keyof T extends Group ? unknown : OmitKeys<T, Group>;

type AtLeastOneOf<T, Group extends keyof T> = [Group] extends [never]
  ? Violation<'no named key to require', T>
  : AllowingOthers<T, Group, Group>;

type ExactlyOneOf<T, Group extends keyof T> = [Group] extends [never]
  ? Violation<'no named key to require', T>
  : ForbiddingOthers<T, Group, Group>;

type AllOrNoneOf<T, Group extends keyof T> = [Group] extends [never] ? T : RequiredAt<T, Group> | ForbiddenAt<Group>;

type OneOrNoneOf<T, Group extends keyof T> = [Group] extends [never]
  ? T
  : ForbiddingOthers<T, Group, Group> | ForbiddenAt<Group>;

// With a bare `Key` for `Key & Group`, TypeScript 7.1 crashes when it writes these two into a declaration file.
type AllowingOthers<T, Group extends keyof T, Key extends Group> = Key extends unknown
  ? Simplify<RequiredAt<T, Key & Group> & OptionalAt<T, Exclude<Group, Key>>>
  : never;

type ForbiddingOthers<T, Group extends keyof T, Key extends Group> = Key extends unknown
  ? Simplify<RequiredAt<T, Key & Group> & ForbiddenAt<Exclude<Group, Key>>>
  : never;

type RequiredAt<T, Keys extends keyof T> = { [K in Keys]-?: T[K] } & {};
type OptionalAt<T, Keys extends keyof T> = { [K in Keys]?: T[K] };
type ForbiddenAt<Keys extends PropertyKey> = { [_ in Keys]?: never } & {};
