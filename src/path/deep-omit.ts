import type { DeepOptions } from '../internal/deep/deep-options.js';
import type { NamedKey } from '../internal/key/named-key.js';
import type {
  AddedToArray,
  BareArray,
  FirstSegment,
  RoutesThrough,
  RoutesWithin,
  UndeclaredRoutes,
  WithAdded,
} from './internal/routes.js';
import type { SegmentsOf } from './internal/segments.js';
import type { ExistingPaths, GenericPaths, SelectionFault } from './internal/selection.js';
import type { PathEnd, SegmentsInto } from './internal/step.js';

/**
 * Removes the properties at the given paths.
 *
 * @remarks
 * Whatever no path goes through stays the very type it was. Modifiers and doc comments are kept, and a union is handled
 * member by member. The elements of an array share one type, as do the entries of an index signature: a path through
 * one of them removes from all, and a path that ends at just one removes nothing. A tuple keeps its length, with
 * `unknown` at the positions removed.
 *
 * A path that does not exist is a compile error, or a `Violation` if it came through generic code. A path has at most
 * 200 segments, and does not enter a leaf, a `Map`, a `Set` or a `Promise`.
 *
 * @typeParam T - The type to remove from.
 * @typeParam Path - A union of paths: dotted strings, or tuples of keys.
 * @typeParam Options - `leaf` adds types that are taken whole.
 *
 * @example
 * ```ts
 * import type { DeepOmit } from 'type-lattice';
 *
 * type Order = { id: number; buyer?: { name: string; card: string }; lines: { sku: string; cost: number }[] };
 *
 * type Shown = DeepOmit<Order, 'buyer.card' | `lines.${number}.cost`>;
 * //=> { id: number; buyer?: { name: string }; lines: { sku: string }[] }
 * //@ts-expect-error Violation<"no such key", "crad">
 * type Typo = DeepOmit<Order, 'buyer.crad'>;
 * ```
 *
 * @see {@link DeepPick} for the opposite.
 *
 * @category Paths
 */
export type DeepOmit<
  T,
  Path extends ExistingPaths<Path, T, Options> | GenericPaths<Path, T, Options>,
  Options extends DeepOptions<Options> = {},
> = [SelectionFault<T, Path, Options>] extends [never]
  ? OmitOrBlank<T, SegmentsOf<Path>, PathEnd<Options>>
  : SelectionFault<T, Path, Options>;

/** For a value that has no key to be removed by: the whole type, or an element. */
type OmitOrBlank<T, Route, End> = [] extends Route ? unknown : OmitRoutes<T, Route, End>;

type OmitRoutes<T, Route, End> = [Route] extends [never]
  ? T
  : T extends End
    ? T
    : [CommonSegments<FirstSegment<Route>, SegmentsInto<T, End>>] extends [never]
      ? T
      : T extends readonly unknown[]
        ? OmitFromArray<T, Route, End>
        : OmitProperties<T, Route, End>;

// An intersection would say the same, but overflows on two large unions if either holds a pattern.
type CommonSegments<Left, Right> = Extract<Left, Right> | Extract<Right, Left>;

type OmitProperties<T, Route, End> = {
  [Key in keyof T as [] extends RoutesThrough<Key, Route> ? never : Key]: OmitRoutes<
    T[Key],
    RoutesThrough<Key, Route> | (Key extends NamedKey<Key> ? never : SharedRoutes<T, Key, Route>),
    End
  >;
} & {};

/** The routes that go on through some entry of an index signature, and so through all of them. */
type SharedRoutes<T, Signature, Route> = Exclude<RoutesWithin<Signature, UndeclaredRoutes<T, Route>>, []>;

type OmitFromArray<T extends readonly unknown[], Route, End> = WithAdded<
  OmitElements<BareArray<T>, Route, SharedRoutes<T, number, Route>, End>,
  OmitProperties<AddedToArray<T>, Route, End>
>;

type OmitElements<T, Route, RestRoute, End> = {
  [Key in keyof T]: OmitOrBlank<T[Key], RoutesThrough<Key, Route> | (number extends Key ? RestRoute : never), End>;
};
