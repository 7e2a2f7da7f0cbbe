import type { IsAny } from '../predicate/is-any.js';
import type { KeepApart } from '../internal/generic/keep-apart.js';
import type { GetOptions } from './internal/get-options.js';
import type { PromisedValue } from './internal/promised-value.js';
import type { PathLike } from './internal/segments.js';
import type { ReasonRefused, WalkPath } from './internal/walk.js';

/**
 * The type at a path, as optional chaining would read it.
 *
 * @remarks
 * The result includes `undefined` wherever the value may be missing: under an optional or nullable parent, in a union
 * member that lacks the key, at an index of an array, and under an index signature. A path that no member of `T` has
 * gives a `Violation` that names the key.
 *
 * A generic body reads the result as what the bound of `T` has at the path, and can assign only the same `Get` to it.
 *
 * A path has at most 200 segments, and does not enter a leaf, a `Map`, a `Set` or a `Promise`.
 *
 * @typeParam T - The type to look into.
 * @typeParam Path - A string such as `'lines.0.sku'` or `'lines[0].sku'`, or a tuple of keys, which can name a symbol.
 * @typeParam Options - `leaf` adds types that a path does not enter. `strict: false` leaves out the `undefined` of
 * an array's index and of an index signature.
 *
 * @example
 * ```ts
 * import type { Get, Violation } from 'type-lattice';
 *
 * type Shop = { geo?: { lat: number }; hours: [open: Date, close: Date]; 'db.port': 5432 };
 *
 * type Latitude = Get<Shop, 'geo.lat'>;
 * //=> number | undefined
 * type Opening = Get<Shop, 'hours[0]'>;
 * //=> Date
 * type Port = Get<Shop, ['db.port']>;
 * //=> 5432
 * type Typo = Get<Shop, 'geo.lta'>;
 * //=> Violation<'no such key', 'lta'>
 * ```
 *
 * @see {@link ValidPath} to refuse a wrong path where it is written.
 *
 * @category Paths
 */
// The walk comes first, so that a generic `Get` is deferred under its own name.
export type Get<T, Path extends PathLike, Options extends GetOptions<Options> = {}> =
  WalkPath<T, Path, Options> extends infer Outcome | KeepApart<T, Options>
    ? ValueOrReason<Outcome, T, Path, Options>
    : never;

// Generic code reads `Outcome` as `unknown`. A `never` for it would make a generic `Get` assignable to every type.
type ValueOrReason<Outcome, T, Path, Options> = Outcome extends { value: unknown }
  ? Outcome['value']
  : IsAny<Path> extends true
    ? Path
    : unknown extends Outcome
      ? PromisedValue<T, Path, Options>
      : ReasonRefused<Outcome>;
