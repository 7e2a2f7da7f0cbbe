/**
 * Whether an array type is a tuple of bounded length.
 *
 * @remarks
 * Optional elements are allowed. A rest element is not, unless `fixedLengthOnly` is `false`. A union is tested member
 * by member. `any` gives `boolean`, and `never` gives `false`.
 *
 * @typeParam T - The array type to test.
 * @typeParam Options - `{ fixedLengthOnly: false }` also accepts a tuple with a rest element.
 *
 * @example
 * ```ts
 * import type { IsTuple } from 'type-lattice';
 *
 * type Pair = IsTuple<[x: number, y?: number]>;
 * //=> true
 * type List = IsTuple<number[]>;
 * //=> false
 * type WithRest = IsTuple<[string, ...number[]], { fixedLengthOnly: false }>;
 * //=> true
 * ```
 *
 * @category Predicates
 */
export type IsTuple<
  T extends readonly unknown[],
  Options extends { fixedLengthOnly?: boolean } = {},
> = number extends T['length'] ? IsEachTuple<T, Options> : T['length'] extends never ? false : true;

type IsEachTuple<T extends readonly unknown[], Options> = unknown extends T
  ? boolean
  : T extends { length: infer Length }
    ? number extends Length
      ? Options extends { fixedLengthOnly: false }
        ? HasFixedElement<T>
        : false
      : true
    : never;

type HasFixedElement<T> = '0' extends keyof T ? true : T extends readonly [...unknown[], unknown] ? true : false;
