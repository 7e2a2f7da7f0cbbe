import type { IsAny } from '../core/is-any.js';
import type { IsEqual } from '../core/is-equal.js';
import type { Violation } from '../core/violation.js';
import type { Kind, TypeConstructor } from './kind.js';
import type { IsRefusal, PastLoopLimit, TooLongToLoop } from './loop.js';
import type { UnaryConstructor } from './params.js';
import type { TypeList } from './slots.js';

/**
 * Keeps the elements of a tuple for which a predicate gives `true`.
 *
 * @remarks
 * `readonly` and optional elements are kept, and labels are not. An array or a rest element keeps those members of its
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
export type FilterTuple<T extends TypeList, Predicate extends UnaryConstructor<Predicate>> = T extends unknown
  ? IsAny<T> extends true
    ? T
    : PastLoopLimit extends keyof T
      ? TooLongToLoop<T>
      : FinishSifting<T, SiftElements<T, Predicate, [], [], never>>
  : never;

/** Takes elements from both ends, and gives those that passed with the `Violation` of any that could not be judged. */
type SiftElements<
  T extends TypeList,
  Predicate extends TypeConstructor,
  Front extends TypeList,
  Back extends TypeList,
  Fault,
> = T extends readonly []
  ? { kept: [...Front, ...Back]; fault: Fault }
  : T extends readonly [infer First, ...infer Others]
    ? SiftElements<
        Others,
        Predicate,
        [...Front, ...IfPasses<First, Predicate, [First]>],
        Back,
        Fault | Unjudged<First, Predicate>
      >
    : T extends readonly [...infer Others, infer Last]
      ? SiftElements<
          Others,
          Predicate,
          Front,
          [...IfPasses<Last, Predicate, [Last]>, ...Back],
          Fault | Unjudged<Last, Predicate>
        >
      : ['0', T] extends [keyof T, readonly [(infer First)?, ...infer Others]]
        ? SiftElements<
            Others,
            Predicate,
            [...Front, ...IfPasses<First, Predicate, [First?]>],
            Back,
            Fault | Unjudged<First, Predicate>
          >
        : {
            kept: [...Front, ...RestOf<PassingMembers<T[number], Predicate>>, ...Back];
            fault: Fault | UnjudgedMembers<T[number], Predicate>;
          };

type FinishSifting<T, Sifted> = Sifted extends { kept: infer Kept; fault: infer Fault }
  ? [Fault] extends [never]
    ? T extends unknown[]
      ? Kept
      : Readonly<Kept>
    : Fault
  : never;

type IfPasses<Element, Predicate extends TypeConstructor, Slot extends TypeList> =
  Kind<Predicate, Element> extends true ? Slot : [];

type PassingMembers<Element, Predicate extends TypeConstructor> = Element extends unknown
  ? Kind<Predicate, Element> extends true
    ? Element
    : never
  : never;

type RestOf<Element> = [Element] extends [never] ? [] : Element[];

type Unjudged<Element, Predicate extends TypeConstructor, Verdict = Kind<Predicate, Element>> = true extends
  IsEqual<Verdict, true> | IsEqual<Verdict, false>
  ? never
  : IsRefusal<Verdict> extends true
    ? Verdict
    : Violation<'the predicate gave neither true nor false', Element>;

type UnjudgedMembers<Element, Predicate extends TypeConstructor> = Element extends unknown
  ? Unjudged<Element, Predicate>
  : never;
