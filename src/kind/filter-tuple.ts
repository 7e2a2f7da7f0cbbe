import type { AnyList } from '../internal/list/list-shape.js';
import type { IsAny } from '../predicate/is-any.js';
import type { IsEqual } from '../predicate/is-equal.js';
import type { NextIndex } from '../internal/list/next-index.js';
import type { Violation } from '../basic/violation.js';
import type { Kind, TypeConstructor } from './kind.js';
import type { HasFixedLength, IsRefusal, LengthFault } from './internal/loop.js';
import type { DataOf } from './internal/data-of.js';
import type { UnaryConstructor } from './internal/params.js';

/**
 * Keeps the elements of a tuple for which a predicate gives `true`.
 *
 * @remarks
 * `readonly` and optional elements are kept, and labels and tags are not. An array or a rest element keeps those members of its
 * union that pass. An element for which the predicate gives neither `true` nor `false` makes the result a
 * {@link Violation}. The limit is 500 elements.
 *
 * @typeParam T - The tuple or array. A union is filtered member by member.
 * @typeParam Predicate - A constructor of one argument that gives `true` or `false`.
 *
 * @example
 * ```ts
 * import type { Arg, FilterTuple, TypeLambda } from 'type-lattice';
 *
 * interface IsText extends TypeLambda<[value: unknown], boolean> {
 *   result: Arg<this, 0> extends string ? true : false;
 * }
 *
 * type Words = FilterTuple<['a', 1, 'b'], IsText>;
 * //=> ['a', 'b']
 * ```
 *
 * @see {@link MapTuple}, {@link ReduceTuple}
 *
 * @category Kinds
 */
// The conditional keeps this name on a generic result, as in `Pipe`.
export type FilterTuple<T extends AnyList, Predicate extends UnaryConstructor<Predicate>> =
  StartFilter<DataOf<T>, Predicate> extends infer Result ? Result : never;

type StartFilter<T, Predicate extends TypeConstructor> =
  IsAny<T> extends true
    ? T
    : T extends AnyList
      ? [LengthFault<T>] extends [never]
        ? FilterOutcome<
            T,
            HasFixedLength<T> extends true ? SiftByKey<T, Predicate, [], '0'> : SiftElements<T, Predicate, [], []>
          >
        : LengthFault<T>
      : never;

/** The kept elements, as writable as `T` is, or the `Violation` that ended the loop. */
type FilterOutcome<T, Sifted> = Sifted extends AnyList ? (T extends unknown[] ? Sifted : Readonly<Sifted>) : Sifted;

type SiftByKey<T, Predicate extends TypeConstructor, Kept extends AnyList, Key extends string> = Key extends keyof T
  ? VerdictOn<T[Key], Predicate> extends infer Verdict extends Violation
    ? Verdict
    : SiftByKey<T, Predicate, VerdictOn<T[Key], Predicate> extends true ? [...Kept, T[Key]] : Kept, NextIndex<Key>>
  : Kept;

/**
 * For other tuples: takes elements from both ends until only a rest is left. `Front` and `Back` hold those that passed.
 */
type SiftElements<
  T extends AnyList,
  Predicate extends TypeConstructor,
  Front extends AnyList,
  Back extends AnyList,
> = T extends readonly []
  ? [...Front, ...Back]
  : NextElement<T> extends {
        element: infer Element;
        front: infer AtFront extends AnyList;
        back: infer AtBack extends AnyList;
        others: infer Others extends AnyList;
      }
    ? VerdictOn<Element, Predicate> extends true
      ? SiftElements<Others, Predicate, [...Front, ...AtFront], [...AtBack, ...Back]>
      : VerdictOn<Element, Predicate> extends false
        ? SiftElements<Others, Predicate, Front, Back>
        : VerdictOn<Element, Predicate>
    : SiftRest<MemberVerdicts<T[number], Predicate>, Front, Back>;

/** One fixed element, what it adds to either end if it passes, and the tuple without it. */
type NextElement<T> = T extends readonly [infer First, ...infer Others]
  ? { element: First; front: [First]; back: []; others: Others }
  : T extends readonly [...infer Others, infer Last]
    ? { element: Last; front: []; back: [Last]; others: Others }
    : ['0', T] extends [keyof T, readonly [(infer First)?, ...infer Others]]
      ? { element: First; front: [First?]; back: []; others: Others }
      : 'none';

type SiftRest<Verdicts, Front extends AnyList, Back extends AnyList> = [Verdicts] extends [never]
  ? [...Front, ...Back]
  : [Verdicts] extends [{ kept: infer Member }]
    ? [...Front, ...Member[], ...Back]
    : Extract<Verdicts, Violation>;

/** For each member of a union: `{ kept: Member }`, nothing, or a `Violation`. */
type MemberVerdicts<Member, Predicate extends TypeConstructor> = Member extends unknown
  ? VerdictOn<Member, Predicate> extends true
    ? { kept: Member }
    : Exclude<VerdictOn<Member, Predicate>, false>
  : never;

/** `true`, `false` or a `Violation`. */
type VerdictOn<Element, Predicate extends TypeConstructor, Answer = Kind<Predicate, Element>> = true extends
  IsEqual<Answer, true> | IsEqual<Answer, false> | IsRefusal<Answer>
  ? Answer
  : Violation<'the predicate gave neither true nor false', Element>;
