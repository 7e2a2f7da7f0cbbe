import type { WhileGeneric } from '../../internal/generic/while-generic.js';
import type { IsAny } from '../../predicate/is-any.js';
import type { Violation } from '../../basic/violation.js';
import type { PathsOrHints } from './hints.js';
import type { PathLike } from './segments.js';
import type { ReasonRefused, WalkPath } from './walk.js';

// The two halves of the bound on a union of paths stay apart: an alias for both would stand in errors, hiding the hints.

/** Admits each path that exists, and refuses any other as `ValidPath` does. */
export type ExistingPaths<Path, T, Options> = Unexamined<PathsOrHints<Path, T, Options>>;

/** Admits any path from generic code, which meets {@link SelectionFault} once its types are known. */
export type GenericPaths<Path, T, Options> = WhileGeneric<Unexamined<SelectionFault<T, Path, Options>>, PathLike>;

// The compiler does not look through an `infer` for a bound, where it would find `Path` and call the bound circular.
type Unexamined<T> = [T] extends [infer Same] ? Same : never;

/** The `Violation` for each path that does not exist, or `never`. */
export type SelectionFault<T, Path, Options> =
  IsAny<Path> extends true ? Violation<'not a path', Path> : ReasonRefused<WalkPath<T, Path, Options>>;
