import type { DeepOptions } from '../internal/deep/deep-options.js';
import type { IsAny } from '../predicate/is-any.js';
import type { KeepApart } from '../internal/generic/keep-apart.js';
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
 * While `T` or `Path` is generic, the result is assignable only to the same `Get`.
 *
 * A path has at most 200 segments, and does not enter a leaf, a `Map`, a `Set` or a `Promise`.
 *
 * @typeParam T - The type to look into.
 * @typeParam Path - A dotted string, or a tuple of keys. Only a tuple can name a symbol or a key that holds a dot.
 * @typeParam Options - `leaf` adds types that a path does not enter.
 *
 * @example
 * ```ts
 * import type { Get, Violation } from 'type-lattice';
 *
 * type Shop = { geo?: { lat: number }; hours: [open: Date, close: Date]; 'db.port': 5432 };
 *
 * type Latitude = Get<Shop, 'geo.lat'>;
 * //=> number | undefined
 * type Opening = Get<Shop, 'hours.0'>;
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
export type Get<T, Path extends PathLike, Options extends DeepOptions<Options> = {}> =
  WalkPath<T, Path, Options> extends infer Outcome | KeepApart<T, Options> ? ValueOrReason<Outcome, Path> : never;

// Generic code reads `Outcome` as `unknown`. A `never` for it would make a generic `Get` assignable to every type.
type ValueOrReason<Outcome, Path> = Outcome extends { value: unknown }
  ? Outcome['value']
  : IsAny<Path> extends true
    ? Path
    : unknown extends Outcome
      ? unknown
      : ReasonRefused<Outcome>;
