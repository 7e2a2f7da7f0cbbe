import type { IsAny } from '../predicate/is-any.js';
import type { KeepApart } from '../internal/generic/keep-apart.js';
import type { Violation } from '../basic/violation.js';
import type { AffordableDepth, TenThousandObjects, ThousandObjects } from './internal/affordable-depth.js';
import type { DefaultPathDepth, DepthFault, PathsOptions, Shallower } from './internal/paths-options.js';
import type { OwnArrayKeys, PathEnd } from './internal/step.js';

/**
 * Every dotted path into a type, as a union of strings.
 *
 * @remarks
 * An array's index is `${number}`, and an index signature's key is its own pattern. Paths end at a leaf, a `Map`, a
 * `Set` or a `Promise`. Symbols and keys that hold a dot are left out: {@link Get} reaches them with a tuple of keys.
 *
 * The default depth is 8 segments, and the most is 20. The paths of a recursive type multiply with each segment, so
 * there the default is lowered until they lead through at most 1,000 objects, and a `depth` that leads through more
 * than 10,000 gives a `Violation`. Keys are not counted, so a recursive type with hundreds of them can still
 * overflow the compiler's limit on unions. For all such types use {@link ValidPath}, which lists nothing.
 *
 * A pattern admits more than it means: `list.${number}` admits `'list.1.5'`, and `dict.${string}` whatever follows.
 *
 * @typeParam T - The type whose paths to list.
 * @typeParam Options - `depth` is the most segments in a path, from 1 to 20. `leaf` adds types that a path does not
 * enter.
 *
 * @example
 * ```ts
 * import type { Paths } from 'type-lattice';
 *
 * type Shop = { opened: Date; geo?: { lat: number }; tags: string[] };
 *
 * type All = Paths<Shop>;
 * //=> 'opened' | 'geo' | 'geo.lat' | 'tags' | `tags.${number}`
 * type Top = Paths<Shop, { depth: 1 }>;
 * //=> 'opened' | 'geo' | 'tags'
 * ```
 *
 * @see {@link ValidPath} to check one path without listing them all.
 *
 * @category Paths
 */
// The `infer` tells generic code that every path is a string, and spares the compiler the recursion there.
export type Paths<T, Options extends PathsOptions<Options> = {}> = [
  PathsToDepth<T, DepthUnder<T, Options, PathEnd<Options>>, PathEnd<Options>>,
  never,
] extends [infer Path extends string, KeepApart<T, Options>]
  ? Path
  : never;

/** The depth to list, or the `Violation` for one that is bad or too great. */
type DepthUnder<T, Options, End> = Options extends { depth: infer Depth }
  ? [DepthFault<Options>] extends [never]
    ? DepthOrTooMany<Depth, AffordableDepth<T, Depth, TenThousandObjects, End>>
    : DepthFault<Options>
  : AffordableDepth<T, DefaultPathDepth, ThousandObjects, End>;

type DepthOrTooMany<Wanted, Affordable> = Wanted extends Affordable
  ? Wanted
  : Violation<'too many paths: use ValidPath, or a depth of at most', Affordable>;

type PathsToDepth<T, Depth, End> = Depth extends number ? PathsInto<T, Depth, End> : string & Depth;

type PathsInto<T, Depth extends number, End> = Depth extends 0
  ? never
  : IsAny<T> extends true
    ? string
    : T extends End
      ? never
      : T extends readonly unknown[]
        ? PathsThrough<T, OwnArrayKeys<T>, Shallower[Depth], End> | ElementPaths<T, Shallower[Depth], End>
        : PathsThrough<T, string extends keyof T ? string & keyof T : keyof T, Shallower[Depth], End>;

// No tuple has a position 10,000, so that index reads the rest element alone.
type ElementPaths<T extends readonly unknown[], Depth extends number, End> = number extends T['length']
  ? `${number}` | `${number}.${PathsInto<T[10_000], Depth, End>}`
  : never;

type PathsThrough<T, Key extends keyof T, Depth extends number, End> = Key extends string | number
  ? `${Key}` extends `${string}.${string}`
    ? never
    : `${Key}` | `${Key}.${PathsInto<T[Key], Depth, End>}`
  : never;
