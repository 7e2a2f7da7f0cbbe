import type { AnyList } from '../internal/list/list-shape.js';
import type { WhileGeneric } from '../internal/generic/while-generic.js';
import type { Kind, TypeConstructor } from './kind.js';
import type { ArgsFor, JoinedResult } from './internal/args.js';
import type { AllBounds } from './internal/slots.js';

/**
 * Applies a type constructor to a tuple of arguments, and checks their number and their bounds where it is written.
 *
 * @remarks
 * A name takes as many arguments as its entry uses. While `F` is generic nothing can be checked, and `Apply` is
 * {@link Kind}.
 *
 * @typeParam F - A name in {@link KindRegistry}, or a {@link TypeLambda}.
 * @typeParam Args - The arguments. A union of tuples is applied member by member.
 *
 * @example
 * ```ts
 * import type { Apply, Arg, TypeLambda } from 'type-lattice';
 *
 * interface Route extends TypeLambda<[name: string], string> {
 *   result: `/${Arg<this, 0>}`;
 * }
 *
 * type Users = Apply<Route, ['users']>;
 * //=> '/users'
 * //@ts-expect-error Type '[404]' does not satisfy the constraint 'readonly [name: string]'
 * type NotFound = Apply<Route, [404]>;
 * //@ts-expect-error Source has 1 element(s) but target requires 2
 * type Half = Apply<'Map', [string]>;
 * ```
 *
 * @see {@link Kind}
 *
 * @category Kinds
 */
// The usual case, one argument, needs no joining. Naming it in the test keeps two generic `Args` apart: see `KeepApart`.
export type Apply<F extends TypeConstructor, Args extends ApplyArgs<F>> = Args extends readonly [Args[0]]
  ? Kind<F, Args[0]>
  : JoinedResult<F, Args, AllBounds<[]>>;

// The compiler caches a conditional type, where it would build the union again for each application.
type ApplyArgs<F> = [F] extends [TypeConstructor] ? ArgsFor<F> | WhileGeneric<F, AnyList> : AnyList;
