import type { OnceKnown } from '../internal/generic/once-known.js';
import type { AnySpelling } from '../internal/key/same-key.js';
import type { WithChoices } from './internal/choices.js';
import type { EveryKey } from './internal/pick-keys.js';

/**
 * Requires at least one of some keys, and makes the others optional.
 *
 * @remarks
 * The keys outside the group stay as they are, and each member of a union is changed on its own. An index signature
 * cannot be required, so a group with no named key gives a `Violation`.
 *
 * Without `Keys`, a union of 16 or more members that share 128 or more keys gives a `Violation`.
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
// The test always holds. While either argument is generic it waits, so a declaration file gets this name, not the steps.
export type RequireAtLeastOne<T, Keys extends AnySpelling<keyof T> = EveryKey> =
  OnceKnown<T> extends OnceKnown<Keys> ? WithChoices<T, T, Keys, 'some'> : never;

/**
 * Requires one of some keys, and forbids the others.
 *
 * @remarks
 * The keys outside the group stay as they are, and each member of a union is changed on its own. An index signature
 * cannot be required, so a group with no named key gives a `Violation`. Without `exactOptionalPropertyTypes`, a
 * forbidden key may still be present with the value `undefined`.
 *
 * Without `Keys`, a union of 16 or more members that share 128 or more keys gives a `Violation`.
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
export type RequireExactlyOne<T, Keys extends AnySpelling<keyof T> = EveryKey> =
  OnceKnown<T> extends OnceKnown<Keys> ? WithChoices<T, T, Keys, 'one'> : never;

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
export type RequireAllOrNone<T, Keys extends AnySpelling<keyof T> = EveryKey> =
  OnceKnown<T> extends OnceKnown<Keys> ? WithChoices<T, T, Keys, 'all or none'> : never;

/**
 * Allows at most one of some keys.
 *
 * @remarks
 * The keys outside the group stay as they are, and each member of a union is changed on its own. Without
 * `exactOptionalPropertyTypes`, a forbidden key may still be present with the value `undefined`.
 *
 * Without `Keys`, a union of 16 or more members that share 128 or more keys gives a `Violation`.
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
export type RequireOneOrNone<T, Keys extends AnySpelling<keyof T> = EveryKey> =
  OnceKnown<T> extends OnceKnown<Keys> ? WithChoices<T, T, Keys, 'one or none'> : never;
