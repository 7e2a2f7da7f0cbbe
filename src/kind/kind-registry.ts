import type { WhileGeneric } from '../internal/generic/while-generic.js';
import type { Violation } from '../basic/violation.js';
import type { Guarded } from './internal/guarded.js';

/**
 * The type constructors that have a name. Add yours by augmenting this interface.
 *
 * @remarks
 * An augmentation repeats all four type parameters under the same names, and an entry uses them in order from `A`.
 *
 * `Identity` and the names of the standard library's global types are reserved. One that is not here yet is added only
 * in a major release, since it could clash with an entry of yours. A library should prefix its entries with its package
 * name, as in `'my-lib/Task'`, because all libraries in a program share the registry.
 *
 * An entry that the project's `lib` setting lacks resolves to a {@link Violation}.
 *
 * @typeParam A - The first argument.
 * @typeParam B - The second argument.
 * @typeParam C - The third argument.
 * @typeParam D - The fourth argument.
 *
 * @example
 * ```ts
 * import type { Kind } from 'type-lattice';
 *
 * type Result<Failure, Value> = { failure: Failure } | { value: Value };
 *
 * declare module 'type-lattice' {
 *   interface KindRegistry<A, B, C, D> {
 *     Result: Result<A, B>;
 *   }
 * }
 *
 * type Parsed = Kind<'Result', Error, number>;
 * //=> Result<Error, number>
 * ```
 *
 * @see {@link Kind} to apply an entry, and {@link TypeLambda} for a constructor with no name.
 *
 * @category Kinds
 */
// Without `in out`, what generic code may assign would depend on which entries the program happens to have.
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- no built-in entry has four parameters
export interface KindRegistry<in out A, in out B, in out C, in out D> {
  Identity: A;

  Array: A[];
  ReadonlyArray: readonly A[];
  ArrayLike: ArrayLike<A>;
  Set: Set<A>;
  ReadonlySet: ReadonlySet<A>;
  Map: Map<A, B>;
  ReadonlyMap: ReadonlyMap<A, B>;
  Record: Guarded<A, PropertyKey, Record<A & PropertyKey, B>, Violation<'not a property key', A>>;
  WeakSet: HeldWeakly<A, WeakSet<AsWeakKey<A>>>;
  WeakMap: HeldWeakly<A, WeakMap<AsWeakKey<A>, B>>;

  Promise: Promise<A>;
  PromiseLike: PromiseLike<A>;
  Iterable: Iterable<A>;
  Iterator: Iterator<A>;
  IterableIterator: IterableIterator<A>;
  Generator: Generator<A, B, C>;

  Awaited: Awaited<A>;
  NonNullable: NonNullable<A>;
  Partial: Partial<A>;
  Readonly: Readonly<A>;
  Required: Required<A>;

  // No declaration can name a global type that may be missing, so these entries silence the error and test for the lib.
  // The directive is a doc comment because declaration files keep no other kind.
  /* eslint-disable @typescript-eslint/ban-ts-comment, tsdoc/syntax -- see above */
  /** @ts-ignore Needs ES2018. */
  AsyncIterable: SinceES2018<AsyncIterable<A>>;
  /** @ts-ignore Needs ES2018. */
  AsyncIterator: SinceES2018<AsyncIterator<A>>;
  /** @ts-ignore Needs ES2018. */
  AsyncIterableIterator: SinceES2018<AsyncIterableIterator<A>>;
  /** @ts-ignore Needs ES2018. */
  AsyncGenerator: SinceES2018<AsyncGenerator<A, B, C>>;
  /** @ts-ignore Needs ES2020. */
  PromiseSettledResult: SinceES2020<PromiseSettledResult<A>>;
  /** @ts-ignore Needs ES2021. */
  WeakRef: SinceES2021<HeldWeakly<A, WeakRef<AsWeakKey<A>>>>;
  /* eslint-enable @typescript-eslint/ban-ts-comment, tsdoc/syntax */
}

/** `T` as a valid weak key. A concrete `T & WeakKey` would keep its `& object`. */
type AsWeakKey<T> = Extract<T, WeakKey> | WhileGeneric<T, T & WeakKey>;

type HeldWeakly<T, Holder> = Guarded<T, WeakKey, Holder, Violation<'cannot be held weakly', T>>;

type SinceES2018<T> = 'asyncIterator' extends keyof SymbolConstructor ? T : Violation<'needs a later lib', 'es2018'>;
type SinceES2020<T> = 'allSettled' extends keyof PromiseConstructor ? T : Violation<'needs a later lib', 'es2020'>;
type SinceES2021<T> = 'WeakRef' extends keyof typeof globalThis ? T : Violation<'needs a later lib', 'es2021'>;
