import type { WhileGeneric } from '../../internal/generic/while-generic.js';
import type { TypeConstructor } from '../kind.js';
import type { Invariant } from '../variance-markers.js';
import type { WhileNone } from './guarded.js';
import type { SampleOf } from './sample.js';

/**
 * What tells an instance's constructor. A call infers `F` from the first element, which the `{}` keeps out of every
 * comparison. The second compares two constructors by what they give, so that a name and its lambda agree.
 *
 * Each type class declares it first, inherited or not: the compiler measures variance up to the first member that fails.
 */
export type ConstructorMark<F extends TypeConstructor> = readonly [F | {}, Invariant<SampleOf<F>>];

/**
 * The bound of `Wanted`, a type parameter that an operation adds to its result, and that is inferred from the use of
 * that result alone. It makes up for the invariance of a generic `Kind<F, A>`.
 *
 * Two more type parameters put questions to the compiler, which no conditional type could answer for a generic type.
 * Neither is ever inferred, so each is its default if that is within its bound, and else the bound:
 *
 * - `Check` holds `Wanted` if that is comparable with the type that the call gives, and else the given type.
 * - `Call` has two elements if `Wanted` is a function. Its parameters may then be an outer call's, not yet inferred.
 *
 * So `Wanted` adds nothing where it does not fit or is a function. Nor does it inside an instance, where `Check` is
 * generic, or once `F` is known.
 */
export type WantedBound<F, Check, Call> = WhileGeneric<F, unknown> &
  WhileNone<Check, never, Call extends [unknown, 0] ? never : FittingType<Check>>;

type FittingType<Check> = Check extends { fit(value: infer Fitting): void } ? Fitting : never;
