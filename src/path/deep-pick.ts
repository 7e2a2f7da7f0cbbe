import type { DeepOptions } from '../internal/deep/deep-options.js';
import type { BareView } from '../internal/deep/platform-leaf.js';
import type { KeepApart } from '../internal/generic/keep-apart.js';
import type { NamedKey } from '../internal/key/named-key.js';
import type { TagKey } from '../internal/key/tag-key.js';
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
import type { KeyNamedBy, PathEnd } from './internal/step.js';

/**
 * Keeps only the properties at the given paths, and the objects that lead to them.
 *
 * @remarks
 * Modifiers and doc comments are kept, and a union is picked from member by member. The elements of an array share one
 * type, so any index picks from all of them. A tuple keeps its length, with `unknown` at the positions not picked. A key
 * that only an index signature provides becomes an optional property.
 *
 * A path that does not exist is a compile error, or a `Violation` if it came through generic code. A path has at most
 * 200 segments, and does not enter a leaf, a `Map`, a `Set` or a `Promise`.
 *
 * A generic body reads the result as that for the bound of `T`.
 *
 * @typeParam T - The type to pick from.
 * @typeParam Path - A union of paths: strings with dots or brackets, or tuples of keys.
 * @typeParam Options - `leaf` adds types that are taken whole.
 *
 * @example
 * ```ts
 * import type { DeepPick } from 'type-lattice';
 *
 * type Order = { id: number; buyer?: { name: string; card: string }; lines: { sku: string; qty: number }[] };
 *
 * type Label = DeepPick<Order, 'buyer.name' | `lines.${number}.sku`>;
 * //=> { buyer?: { name: string }; lines: { sku: string }[] }
 * //@ts-expect-error Violation<"no such key", "nmae">
 * type Typo = DeepPick<Order, 'buyer.nmae'>;
 * ```
 *
 * @see {@link DeepOmit} for the opposite.
 *
 * @category Paths
 */
export type DeepPick<
  T,
  Path extends ExistingPaths<Path, T, Options> | GenericPaths<Path, T, Options>,
  Options extends DeepOptions<Options> = {},
> = [SelectionFault<T, Path, Options>, never] extends [infer Fault, KeepApart<T, Options>]
  ? PickAtPaths<T, Path, PathEnd<Options>, Fault>
  : never;

// Generic code reads `Fault` as `unknown`, and then finds what is picked from the bound of `T`.
type PickAtPaths<T, Path, End, Fault> = unknown extends Fault
  ? T extends unknown
    ? PickRoutes<T, SegmentsOf<Path, T, End>, End>
    : never
  : [Fault] extends [never]
    ? PickRoutes<T, SegmentsOf<Path, T, End>, End>
    : Fault;

type PickRoutes<T, Route, End> = [] extends Route
  ? T
  : T extends End | BareView<T>
    ? T
    : T extends readonly unknown[]
      ? PickFromArray<T, Route, End>
      : T extends object
        ? PickFromObject<T, Route, End>
        : T;

type PickProperties<T, Route, End> = {
  [Key in keyof T as [RoutesThrough<Key, Route>] extends [never] ? never : Exclude<Key, TagKey>]: PickRoutes<
    T[Key],
    RoutesThrough<Key, Route>,
    End
  >;
} & {};

type PickFromObject<T, Route, End> = PickProperties<
  T & EntriesAt<T, KeyNamedBy<T, FirstSegment<UndeclaredRoutes<T, Route>>>>,
  Route,
  End
>;

/** The parts of an index signature that routes name: an optional property for a key, a signature for a pattern. */
type EntriesAt<T, Keys extends keyof T> = { [Key in Keys as NamedKey<Key>]?: T[Key] } & {
  [Key in Keys as Exclude<Key, NamedKey<Key>>]: T[Key];
};

type PickFromArray<T extends readonly unknown[], Route, End> = WithAdded<
  PickElements<BareArray<T>, Route, RoutesWithin<number, UndeclaredRoutes<T, Route>>, End>,
  PickProperties<AddedToArray<T>, Route, End>
>;

type PickElements<T, Route, RestRoute, End> = {
  [Key in keyof T]: PickElement<T[Key], number extends Key ? RestRoute : RoutesThrough<Key, Route>, End>;
};

type PickElement<T, Route, End> = [Route] extends [never] ? unknown : PickRoutes<T, Route, End>;
