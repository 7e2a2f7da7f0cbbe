import type { KeepApart } from '../internal/generic/keep-apart.js';
import type { Violation } from '../basic/violation.js';
import type { DefaultDepth, UtmostDepth } from './internal/affordable-depth.js';
import type { Fork, RootFork } from './internal/fork.js';
import type { LiteralPaths, PatternPaths } from './internal/list-paths.js';
import type { ChosenStyles, DepthFault, PathsOptions } from './internal/paths-options.js';
import type { PromisedPaths } from './internal/promised-paths.js';
import type { PathEnd } from './internal/step.js';

/**
 * Every dotted path into a type, as a union of strings.
 *
 * @remarks
 * An array's index is `${number}`, and an index signature's key is its own pattern. Paths end at a leaf, a `Map`, a
 * `Set` or a `Promise`. Symbols and keys that hold a dot are left out: {@link Get} reaches them with a tuple of keys.
 *
 * The default depth is 8 segments, and the most is 20. The paths of a recursive type multiply with each segment, so
 * there the default is lowered until they are at most about 25,000, through 1,000 objects. Any other type is listed
 * whole if it has under 100,000. A `depth` that asks for more than that gives a `Violation`. For such types use
 * {@link ValidPath}, which lists nothing.
 *
 * Generic code can write the paths of up to three segments that `T` is sure to have, unless `leavesOnly` or
 * `bracketNotation` is set. Of a type parameter, those are the keys of its bound that no array has.
 *
 * A pattern admits more than it means: `list.${number}` admits `'list.1.5'`, and `dict.${string}` whatever follows.
 *
 * @typeParam T - The type whose paths to list.
 * @typeParam Options - `depth` is the most segments in a path, from 1 to 20. `leaf` adds types that a path does not
 * enter. `leavesOnly` lists only the paths to values that may have no paths of their own, and those that the depth cuts
 * short. `bracketNotation` writes an index or a numeric key as `[0]`.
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
 * type Fields = Paths<Shop, { leavesOnly: true; bracketNotation: true }>;
 * //=> 'opened' | 'geo.lat' | `tags[${number}]`
 * ```
 *
 * @see {@link ValidPath} to check one path without listing them all.
 *
 * @category Paths
 */
// The test always holds, so generic code may assign to its first branch. That is one union, since a second would try
// each literal against each pattern again. Its last member is `WhileGeneric`, spelled out so that it is worked out late.
export type Paths<T, Options extends PathsOptions<Options> = {}> = [DepthUnder<T, Options>, never] extends [
  unknown,
  KeepApart<T, Options>,
]
  ? | Listed<T, Options, 'literals'>
    | Listed<T, Options, 'patterns'>
    | { [_ in Pending<T, Options>]: PromisedPaths<T, Options> }[Pending<T, Options>]
  : never;

/** `never`, but the compiler cannot tell while the depth waits for a type argument. */
type Pending<T, Options> = [DepthUnder<T, Options>, never] extends [infer _, KeepApart<T, Options>] ? never : never;

type Root<T, Options> = RootFork<T, PathEnd<Options>, ChosenStyles<Options>>;

/** The depth to list, or the `Violation` for one that is bad or too great. */
type DepthUnder<T, Options> = Options extends { depth: infer Depth }
  ? [DepthFault<Options>] extends [never]
    ? DepthOrTooMany<Depth, UtmostDepth<T, Root<T, Options>, Depth & number, PathEnd<Options>>>
    : DepthFault<Options>
  : DefaultDepth<T, Root<T, Options>, PathEnd<Options>>;

type DepthOrTooMany<Wanted, Affordable> = Wanted extends Affordable
  ? Wanted
  : Violation<'too many paths: use ValidPath, or a depth of at most', Affordable>;

// Generic code reads `Depth` as `unknown`: it learns that every path is a string, and is spared the recursion.
// `Sort` is kept apart too, or the compiler would compare the two listings to learn its variance.
type Listed<T, Options, Sort> = [DepthUnder<T, Options>, never] extends [infer Depth, KeepApart<T, [Options, Sort]>]
  ? ListedTo<Depth, Root<T, Options>, ChosenStyles<Options>, Sort>
  : never;

type ListedTo<Depth, At extends Fork, Chosen, Sort> = Depth extends number
  ? Sort extends 'literals'
    ? LiteralPaths<At, Depth, '', Chosen>
    : PatternPaths<At, Depth, '', Chosen>
  : string & Depth;
