import type { Primitive } from '../basic/primitive.js';
import type { Callable } from '../internal/function/callable.js';
import type { NamedKeysOf } from '../internal/key/named-keys-of.js';
import type { TagKey } from '../internal/key/tag-key.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { IsAny } from '../predicate/is-any.js';

/**
 * An object with no properties. `{}` means something else: any value but `null` and `undefined`.
 *
 * @remarks
 * Reading a property is an error too, which it is not with `Record<string, never>`. A value whose type is `{}`,
 * `object` or a dictionary is accepted, whatever it holds at run time.
 *
 * @example
 * ```ts
 * import type { EmptyObject } from 'type-lattice';
 *
 * const nothing: EmptyObject = {};
 * //@ts-expect-error 'id' does not exist in type 'EmptyObject'
 * const something: EmptyObject = { id: 1 };
 * //@ts-expect-error has no properties in common
 * const number: EmptyObject = 1;
 * ```
 *
 * @category Objects
 */
export type EmptyObject = empty.EmptyObject;

// eslint-disable-next-line @typescript-eslint/no-namespace -- keeps the name in messages and out of declaration files
declare namespace empty {
  // A type whose properties are all optional refuses any value that has properties but none of those. A symbol key
  // keeps it out of completions, and assignable to every dictionary.
  type EmptyObject = { [Symbol.species]?: never };
}

/**
 * Whether a type is an object with no properties: `{}`, `object`, {@link EmptyObject} or `Record<string, never>`.
 *
 * @remarks
 * An optional or private property, a dictionary that can hold something, an array and a function give `false`. A union is
 * tested member by member. `any` gives `boolean`, and `never` and `unknown` give `false`.
 *
 * @typeParam T - The type to test.
 *
 * @example
 * ```ts
 * import type { IsEmptyObject } from 'type-lattice';
 *
 * type Yes = IsEmptyObject<{}>;
 * //=> true
 * type No = IsEmptyObject<{ id?: number }>;
 * //=> false
 * ```
 *
 * @category Objects
 */
export type IsEmptyObject<T> = FitsEveryEmpty extends T
  ? IsTop<T> extends true
    ? IsAny<T> extends true
      ? boolean
      : false
    : IsEachEmpty<T>
  : false;

/** It fits no type that demands a property, which settles most types at once. */
type FitsEveryEmpty = { '~tags': never; [Symbol.species]: never };

type IsEachEmpty<T> = T extends Primitive | void | Callable
  ? false
  : keyof T extends TagKey | keyof EmptyObject
    ? FitsEveryEmpty extends T
      ? true
      : false
    : {} extends T
      ? [NamedKeysOf<T> | T[keyof T]] extends [never]
        ? true
        : false
      : false;
