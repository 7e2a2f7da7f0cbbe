import type { AnyList } from '../internal/list/list-shape.js';
import type { IsAny } from '../predicate/is-any.js';
import type { Receiving } from '../internal/union/receiving.js';
import type { Violation } from '../basic/violation.js';
import type { Guarded } from './internal/guarded.js';
import type { KindName } from './internal/kind-name.js';
import type { KindRegistry } from './kind-registry.js';
import type { AnyLambda, Invoke } from './internal/slots.js';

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
 * A call infers `A` from a value once `F` is known. To get `F`, pass something that names it, such as a {@link Functor},
 * or read it with {@link KindOf}. While `F` is generic, `Kind<F, A>` is invariant in `A`.
 *
 * A type of yours over `Kind` is compared by its members. One that uses `F` in generic methods alone is compared by `F`
 * itself, so there a name does not pass for its lambda.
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
// `Invoke` and `CheckedResult` are written out, since an alias has each of its arguments instantiated once more.
// `Receiving` puts `keyof F` on the side of the test that two generic `Kind`s need not share, so that their comparison
// gets as far as `ReturningResult`.
export type Kind<F extends TypeConstructor, A, B = unknown, C = unknown, D = unknown> = F extends TakesAnything
  ? (F & { '~0': A; '~1': B; '~2': C; '~3': D })['result']
  : Receiving<keyof F> extends Receiving<'~returning'>
    ? ReturningResult<F, A, B, C, D>
    : F extends KindName
      ? KindRegistry<A, B, C, D>[F]
      : BoundedResult<F, A, B, C, D>;

/** A lambda with no bound, or a combinator, which leaves the check to the constructors it holds. */
type TakesAnything = { '~unbounded': true; result: unknown } | { '~delegates': true; result: unknown };

/**
 * What the bound of a `Returning` gives.
 *
 * The test always fails, and no real application pays for it. When the compiler measures the variance of a user's type
 * over `Kind`, it meets this mapped type, which removes `?`, gives up, and compares that type by its members from then on.
 * It must not where `A` is `any`: so it reads a generic method, whose members would let `'Identity'` pass for anything.
 */
type ReturningResult<F, A, B, C, D> = {
  unmeasurable: { [_ in 0 extends 1 & A ? never : F extends [A, B, C, D] ? never : never]-?: 0 };
  waitsFor: F;
} extends { waitsFor: 0 }
  ? never
  : CheckedResult<ReturningBound<F>, A, B, C, D>;

/** What a `Returning` is bounded by. `any` has the key too, and is bounded by nothing. */
type ReturningBound<F> = IsAny<F> extends true ? never : Extract<F['~returning' & keyof F], TypeConstructor>;

type CheckedResult<F, A, B, C, D> = F extends KindName ? KindRegistry<A, B, C, D>[F] : BoundedResult<F, A, B, C, D>;

/** A `Violation` in the place of `F`, which `KindOf` gives in an instantiated signature, is passed on. */
type BoundedResult<F, A, B, C, D> = F extends { '~bounds': infer Bounds extends AnyList; result: unknown }
  ? Guarded<[A, B, C, D], Bounds, Invoke<F, A, B, C, D>, OutOfBounds<[A, B, C, D], Bounds>>
  : F extends Violation<infer Message, infer Detail>
    ? Violation<Message, Detail>
    : unknown;

type OutOfBounds<Args extends AnyList, Bounds extends AnyList> = {
  [Index in keyof Args]: [Args[Index]] extends [Bounds[Index & keyof Bounds]]
    ? never
    : Violation<'argument out of bounds', { argument: Args[Index]; bound: Bounds[Index & keyof Bounds] }>;
}[number];
