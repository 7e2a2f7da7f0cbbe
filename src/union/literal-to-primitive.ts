/**
 * The primitive type that a literal belongs to.
 *
 * @remarks
 * Enum members, patterns and branded primitives are widened too. Each member of a union is widened on its own, and one
 * that is no primitive gives `never`.
 *
 * @typeParam T - The literal type.
 *
 * @example
 * ```ts
 * import type { LiteralToPrimitive } from 'type-lattice';
 *
 * type Wide = LiteralToPrimitive<'auto' | 0 | null>;
 * //=> string | number | null
 * ```
 *
 * @category Unions
 */
export type LiteralToPrimitive<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends bigint
        ? bigint
        : T extends symbol
          ? symbol
          : T extends null
            ? null
            : T extends undefined
              ? undefined
              : never;
