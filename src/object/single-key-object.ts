import type { Violation } from '../basic/violation.js';
import type { UnlessGeneric } from '../internal/generic/unless-generic.js';
import type { DataKeys } from '../internal/key/tag-key.js';
import type { IsAny } from '../predicate/is-any.js';
import type { IsLiteral } from '../predicate/is-literal.js';

/**
 * `T` if it is an object with exactly one key, and else a `Violation`. It is meant for a parameter.
 *
 * @remarks
 * Each member of a union is tested on its own. An index signature stands for many keys, and is refused. To offer a
 * choice of one among known keys, use {@link RequireExactlyOne}.
 *
 * A generic caller forwards a value that is itself a `SingleKeyObject<T>`.
 *
 * @typeParam T - The type of the argument.
 *
 * @example
 * ```ts
 * import type { SingleKeyObject } from 'type-lattice';
 *
 * declare function sortBy<T>(order: SingleKeyObject<T>): void;
 *
 * sortBy({ name: 'ascending' });
 * //@ts-expect-error must have exactly one key
 * sortBy({ name: 'ascending', age: 'descending' });
 * ```
 *
 * @category Objects
 */
export type SingleKeyObject<T> =
  EachWithOneKey<T> extends infer Result extends UnlessGeneric<EachWithOneKey<T>> ? Result : T;

type EachWithOneKey<T> = T extends unknown
  ? true extends IsSoleName<DataKeys<T>>
    ? T
    : IsAny<T> extends true
      ? T
      : Violation<'must have exactly one key', DataKeys<T>>
  : never;

/** An empty object fits a record of a wide key, or of none, so only those need `IsLiteral`. */
type IsSoleName<Keys extends PropertyKey> = [OneOfSeveral<Keys, Keys>] extends [never]
  ? {} extends Record<Keys, never>
    ? IsLiteral<Keys>
    : true
  : false;

type OneOfSeveral<Key, All> = Key extends unknown ? ([All] extends [Key] ? never : Key) : never;
