import type { IsAny } from '../predicate/is-any.js';
import type { Violation } from '../basic/violation.js';
import type { Guarded } from './internal/guarded.js';
import type { KindName, KindRegistry } from './kind-registry.js';
import type { AnyLambda, Invoke, TypeList } from './internal/slots.js';

/**
 * A name in {@link KindRegistry}, or a {@link TypeLambda}: the bound for a parameter that stands for a generic type.
 *
 * @example
 * ```ts
 * import type { Kind, TypeConstructor } from 'type-lattice';
 *
 * interface Account<F extends TypeConstructor> {
 *   email: Kind<F, string>;
 * }
 *
 * type Loading = Account<'Promise'>['email'];
 * //=> Promise<string>
 * type Loaded = Account<'Identity'>['email'];
 * //=> string
 * ```
 *
 * @see {@link Returning} to admit only constructors with a certain result.
 *
 * @category Kinds
 */
export type TypeConstructor = KindName | AnyLambda;

/**
 * Applies a type constructor to its arguments: `Kind<F, A>` is the `F<A>` that TypeScript cannot write.
 *
 * @remarks
 * An argument that is left out is `unknown`, and one that the constructor does not take is ignored. An argument outside
 * a lambda's bound gives a {@link Violation}. {@link Apply} makes a compile error of all three.
 *
 * A call infers `A` from a value once `F` is known. It cannot infer `F` from a value, so pass something that names `F`,
 * such as a {@link Functor}. While `F` is generic, `Kind<F, A>` is invariant in `A`.
 *
 * @typeParam F - A name in {@link KindRegistry}, or a {@link TypeLambda}. A union is applied member by member.
 * @typeParam A - The first argument.
 * @typeParam B - The second argument.
 * @typeParam C - The third argument.
 * @typeParam D - The fourth argument.
 *
 * @example
 * ```ts
 * import type { Arg, Kind, TypeLambda } from 'type-lattice';
 *
 * type Ages = Kind<'Map', string, number>;
 * //=> Map<string, number>
 *
 * interface Nullable extends TypeLambda<[value: unknown]> {
 *   result: Arg<this, 0> | null;
 * }
 * type Due = Kind<Nullable, Date>;
 * //=> Date | null
 * ```
 *
 * @see {@link Apply}
 *
 * @category Kinds
 */
// The first branch is `Invoke` written out, since an alias has each of its arguments instantiated once more.
export type Kind<F extends TypeConstructor, A, B = unknown, C = unknown, D = unknown> = F extends TakesAnything
  ? (F & { '~0': A; '~1': B; '~2': C; '~3': D })['result']
  : '~returning' extends keyof F
    ? Kind<ReturningBound<F>, A, B, C, D>
    : F extends KindName
      ? KindRegistry<A, B, C, D>[F]
      : F extends { '~bounds': infer Bounds extends TypeList; result: unknown }
        ? Guarded<[A, B, C, D], Bounds, Invoke<F, A, B, C, D>, OutOfBounds<[A, B, C, D], Bounds>>
        : unknown;

/** A lambda with no bound, or a combinator, which leaves the check to the constructors it holds. */
type TakesAnything = { '~unbounded': true; result: unknown } | { '~delegates': true; result: unknown };

/** What a `Returning` is bounded by. `any` has the key too, and must not send `Kind` round for ever. */
type ReturningBound<F> = IsAny<F> extends true ? never : Extract<F['~returning' & keyof F], TypeConstructor>;

type OutOfBounds<Args extends TypeList, Bounds extends TypeList> = {
  [Index in keyof Args]: [Args[Index]] extends [Bounds[Index & keyof Bounds]]
    ? never
    : Violation<'argument out of bounds', { argument: Args[Index]; bound: Bounds[Index & keyof Bounds] }>;
}[number];
