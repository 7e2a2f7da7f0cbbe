import type { Violation } from '../../basic/violation.js';

/**
 * A tuple with the first of these positions optional, and so all that follow: no required element can.
 * Nor can an element behind a rest be optional: such a tuple is there whole, or ends before the position.
 */
export type OptionalFrom<T extends readonly unknown[], Positions> = '200' extends keyof T
  ? Violation<'tuple has more than 200 elements', Required<T>['length']>
  : T extends unknown[]
    ? KeepLeading<T, Positions, []>
    : Readonly<KeepLeading<[...T], Positions, []>>;

type KeepLeading<Rest extends unknown[], Positions, Done extends unknown[]> = `${Done['length']}` extends Positions
  ? [number, Rest] extends [Rest['length'], [...unknown[], unknown]]
    ? Done | [...Done, ...Rest]
    : [...Done, ...AllOptional<Rest, []>]
  : Rest extends [infer Head, ...infer Tail]
    ? KeepLeading<Tail, Positions, [...Done, Head]>
    : [...Done, ...Rest];

// `Partial` would add `undefined` to a rest element.
type AllOptional<Rest extends unknown[], Done extends unknown[]> = Rest extends [infer Head, ...infer Tail]
  ? AllOptional<Tail, [...Done, Head?]>
  : [...Done, ...Rest];
