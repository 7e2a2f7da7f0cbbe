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
