import type { IsAny } from '../predicate/is-any.js';
import type { IsNever } from '../predicate/is-never.js';
import type { Constant } from './constant.js';
import type { KindName } from './internal/kind-name.js';
import type { TypeConstructor } from './kind.js';
import type { ParamsOf } from './internal/params.js';
import type { SampleOf, WidestOf } from './internal/sample.js';

/**
 * The type constructors whose result is within a bound. Generic code may use a `Kind<F, A>` as that bound.
 *
 * @remarks
 * Given a constructor, it admits those whose result for `A` is within that constructor's result for the same `A`:
 * under `Returning<'PromiseLike'>`, a `Kind<F, Row>` is a `PromiseLike<Row>`. Given any other type, it admits those
 * whose every result is of that type.
 *
 * A constructor is judged by its results for a few arguments, so a conditional type that leaves the bound only for some
 * special argument is not caught. A lambda is tried within its own bounds, so give it those of `Bound`.
 *
 * @typeParam Bound - A constructor, or a plain type.
 *
 * @example
 * ```ts
 * import type { Kind, Returning } from 'type-lattice';
 *
 * interface Client<F extends Returning<'PromiseLike'>> {
 *   query(sql: string): Kind<F, string[]>;
 * }
 *
 * function count<F extends Returning<'PromiseLike'>>(client: Client<F>) {
 *   return client.query('select name from users').then((names) => names.length);
 * }
 *
 * declare const native: Client<'Promise'>;
 * const total = count(native);
 * //=> PromiseLike<number>
 * //@ts-expect-error Type '"Array"' does not satisfy the constraint 'Returning<"PromiseLike">'
 * type Blocking = Client<'Array'>;
 * ```
 *
 * @see {@link TypeConstructor}
 *
 * @category Kinds
 */
// The compiler finds what a generic `Kind<F, A>` may be by applying the bound of `F`. There `Kind` sees the optional
// '~returning', which no real constructor has, and answers with one type instead of a union of all that are admitted.
export type Returning<Bound> = ConstructorsWithin<AsConstructor<Bound>> & {
  readonly '~returning'?: AsConstructor<Bound>;
};

type ConstructorsWithin<Bound extends TypeConstructor> =
  | NamesWithin<Bound>
  | {
      readonly result: WidestOf<Bound>;
      readonly '~sample': SampleOf<Bound>;
      readonly '~params': readonly unknown[];
    };

type AsConstructor<Bound> = true extends IsAny<Bound> | IsNever<Bound>
  ? Constant<Bound>
  : [Bound] extends [TypeConstructor]
    ? Bound
    : Constant<Bound>;

type NamesWithin<Bound extends TypeConstructor> = {
  [Name in KindName]: [WidestOf<Name, ParamsOf<Bound>>, SampleOf<Name, ParamsOf<Bound>>] extends [
    WidestOf<Bound>,
    SampleOf<Bound>,
  ]
    ? Name
    : never;
}[KindName];
