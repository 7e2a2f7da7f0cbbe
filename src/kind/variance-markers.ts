/**
 * Makes a type covariant in a phantom parameter: one that none of its values holds.
 *
 * @remarks
 * Extend a marker, or intersect with it. Its one property is optional, so values are written without it and need no
 * cast. It follows that a marker is no brand: a type without it converts freely. For two parameters, mark a tuple of
 * them.
 *
 * @typeParam T - The phantom parameter.
 *
 * @example
 * ```ts
 * import type { Covariant } from 'type-lattice';
 *
 * interface Query<Row> extends Covariant<Row> {
 *   sql: string;
 * }
 *
 * const users: Query<{ id: number; name: string }> = { sql: 'select id, name from users' };
 * const ids: Query<{ id: number }> = users;
 * //@ts-expect-error Property 'name' is missing
 * const names: Query<{ name: string }> = ids;
 * ```
 *
 * @see {@link Contravariant}, {@link Invariant}, {@link VarianceOf}
 *
 * @category Kinds
 */
export interface Covariant<out T> {
  /** Never present in a value. */
  readonly '~covariant'?: () => T;
}

/**
 * Makes a type contravariant in a phantom parameter. It is used as {@link Covariant} is.
 *
 * @typeParam T - The phantom parameter.
 *
 * @example
 * ```ts
 * import type { Contravariant } from 'type-lattice';
 *
 * interface Topic<Message> extends Contravariant<Message> {
 *   name: string;
 * }
 *
 * const log: Topic<string | Error> = { name: 'log' };
 * const errors: Topic<Error> = log;
 * //@ts-expect-error Type 'string' is not assignable to type 'Error'
 * const all: Topic<string | Error> = errors;
 * ```
 *
 * @see {@link Covariant}, {@link Invariant}, {@link VarianceOf}
 *
 * @category Kinds
 */
export interface Contravariant<in T> {
  /** Never present in a value. */
  readonly '~contravariant'?: (value: T) => void;
}

/**
 * Makes a type invariant in a phantom parameter. It is used as {@link Covariant} is.
 *
 * @typeParam T - The phantom parameter.
 *
 * @example
 * ```ts
 * import type { Invariant } from 'type-lattice';
 *
 * interface StorageKey<Value> extends Invariant<Value> {
 *   name: string;
 * }
 *
 * const theme: StorageKey<'light' | 'dark'> = { name: 'theme' };
 * //@ts-expect-error is not assignable to type 'StorageKey<string>'
 * const text: StorageKey<string> = theme;
 * ```
 *
 * @see {@link Covariant}, {@link Contravariant}, {@link VarianceOf}
 *
 * @category Kinds
 */
export interface Invariant<in out T> {
  /** Never present in a value. */
  readonly '~invariant'?: (value: T) => T;
}
