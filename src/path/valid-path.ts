import type { DeepOptions } from '../internal/deep/deep-options.js';
import type { KeepApart } from '../internal/generic/keep-apart.js';
import type { PathsOrHints } from './internal/hints.js';
import type { PathFound, WalkPath } from './internal/walk.js';

/**
 * The type of a parameter that takes a path into `T`. It checks only the path given, so it suits types that are too
 * large or too cyclic for {@link Paths}.
 *
 * @remarks
 * A path that exists resolves to itself. Any other resolves to the paths that were possible at the wrong segment, in
 * a union with a `Violation`: the compiler lists them in its error, and an editor offers them as completions.
 *
 * A path has at most 200 segments. A `${string}` or `${number}` in a path is taken for one segment, although the
 * string that fills it may hold a dot.
 *
 * @typeParam Path - A string with dots or brackets, or a tuple of keys. Infer a tuple with a `const` type parameter.
 * @typeParam T - The type that the path leads into.
 * @typeParam Options - `leaf` adds types that a path does not enter.
 *
 * @example
 * ```ts
 * import type { Get, ValidPath } from 'type-lattice';
 *
 * type Staff = { id: number; boss?: Staff };
 * declare const ada: Staff;
 * declare function read<T, Path extends string>(from: T, path: ValidPath<Path, T>): Get<T, Path>;
 *
 * const id = read(ada, 'boss.boss.id');
 * //=> number | undefined
 * //@ts-expect-error Violation<"no such key", "name">
 * read(ada, 'boss.name');
 * ```
 *
 * @see {@link Get} for the type at the path.
 *
 * @category Paths
 */
// A `const` type parameter infers a tuple only as a branch of a conditional type that does not distribute. The `infer`
// keeps the compiler from searching the hints for a bound while the path is generic. `Path & symbol` changes no answer:
// it keeps apart two generic paths, whose walks the compiler would else compare at each completion.
export type ValidPath<Path, T, Options extends DeepOptions<Options> = {}> =
  PathExists<Path, T, Options> extends true | KeepApart<T, Options> | (Path & symbol)
    ? Path
    : PathsOrHints<Path, T, Options> extends infer Hints extends (Path extends string ? string : unknown)
      ? Hints
      : never;

// Generic code reads this as `boolean`, and does not look into the walk.
type PathExists<Path, T, Options> = WalkPath<T, Path, Options> extends PathFound<unknown> ? true : false;
