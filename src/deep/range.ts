import type { IsEqual } from '../core/is-equal.js';
import type { Leaf } from '../core/leaf.js';
import type { Simplify } from '../core/simplify.js';
import type { DeepPartial } from './deep-partial.js';

/**
 * The type of a value between two object types: it has all that `Upper` has, and may have the rest of `Lower`, at any
 * depth.
 *
 * @remarks
 * `Lower` is the subtype, with more keys. Bounds the wrong way round are a compile error. A key of both has `Upper`'s
 * modifiers, and `Upper`'s type where that is a leaf. A key of `Lower` alone is optional, and so is everything under
 * it. Arrays, tuples, maps, sets and promises are entered. Recursive types are evaluated as they are read, so there is
 * no limit on depth.
 *
 * @typeParam Lower - The fullest that the value can be.
 * @typeParam Upper - The least that it has.
 *
 * @example
 * ```ts
 * import type { Range } from 'type-lattice';
 *
 * type Post = { id: number; title: string; author: { id: number; name: string } };
 *
 * type Loaded = Range<Post, { id: number; author: { id: number } }>;
 * //=> { id: number; title?: string; author: { id: number; name?: string } }
 *
 * //@ts-expect-error is missing the following properties
 * type Backwards = Range<{ id: number }, Post>;
 * ```
 *
 * @see {@link Between}, to bound a type parameter, and {@link IntRange}, for ranges of numbers.
 * @category Bounds
 */
export type Range<Lower extends Upper, Upper> = Spanning<Lower, Upper>;

type Spanning<Lower, Upper> = unknown extends Upper
  ? Upper
  : Upper extends Leaf
    ? Upper
    : SpanningMember<unknown extends Lower ? never : Exclude<Extract<Lower, Upper>, Leaf>, Upper>;

type SpanningMember<Lower, Upper> = [Lower] extends [never]
  ? Upper
  : Lower extends unknown
    ? IsEqual<Lower, Upper> extends true
      ? Upper
      : SpanningKind<Lower, Upper>
    : never;

type SpanningKind<Lower, Upper> = Upper extends readonly unknown[]
  ? SpanningList<Lower, Upper>
  : Upper extends Promise<infer Value>
    ? Promise<Spanning<Awaited<Lower>, Value>>
    : Upper extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? SpanningCollection<Lower, Upper>
      : SpanningObject<Lower, Upper>;

// A mapped type is evaluated at once over an array. `X[]` is not, which lets a recursive union end.
type SpanningList<Lower, Upper extends readonly unknown[]> =
  IsEqual<Upper, Upper[number][]> extends true
    ? Spanning<LowerAt<Lower, number>, Upper[number]>[]
    : IsEqual<Upper, readonly Upper[number][]> extends true
      ? readonly Spanning<LowerAt<Lower, number>, Upper[number]>[]
      : { [K in keyof Upper]: Spanning<LowerAt<Lower, K>, Upper[K]> };

type SpanningCollection<Lower, Upper> = [Lower, Upper] extends [
  ReadonlyMap<unknown, infer Fullest>,
  ReadonlyMap<infer Key, infer Least>,
]
  ? Upper extends Map<unknown, unknown>
    ? Map<Key, Spanning<Fullest, Least>>
    : ReadonlyMap<Key, Spanning<Fullest, Least>>
  : [Lower, Upper] extends [ReadonlySet<infer Fullest>, ReadonlySet<infer Least>]
    ? Upper extends Set<unknown>
      ? Set<Spanning<Fullest, Least>>
      : ReadonlySet<Spanning<Fullest, Least>>
    : Upper;

/** Flat, unless that would lose a class's private members. */
type SpanningObject<Lower, Upper> =
  Simplify<Upper> extends Upper ? Simplify<SpanningKeys<Lower, Upper>> : Upper & Simplify<SpanningKeys<Lower, Upper>>;

type SpanningKeys<Lower, Upper> = { [K in keyof Upper]: Spanning<LowerAt<Lower, K>, Upper[K]> } & {
  [K in keyof Lower as Exclude<K, keyof Upper>]?: DeepPartial<Lower[K]>;
};

type LowerAt<Lower, Key> = Lower[Key & keyof Lower];
