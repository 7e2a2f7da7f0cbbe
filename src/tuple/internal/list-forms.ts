import type { Violation } from '../../basic/violation.js';
import type { PresentValue } from '../../internal/key/present-value.js';

/** The refusal of a tuple that is too long to be taken apart. The compiler gives up on a loop after 1,000 steps. */
export type TooManyElements = [Violation<'can take apart at most 900 elements', 900>][0];

/** The lists without an optional element that a plain list may be: `[1, 2?, ...3[]]` is `[1]` or `[1, 2, ...3[]]`. */
export type ListForms<T> = T extends Required<T> ? T : FormsFrom<T>;

type FormsFrom<T, Start extends unknown[] = [], Found = never> = T extends [infer First, ...infer Rest]
  ? FormsFrom<Rest, [...Start, First]>
  : '0' extends keyof T
    ? T extends [unknown?, ...infer Rest]
      ? FormsFrom<Rest, [...Start, OptionalValue<T, '0'>], Found | Start>
      : never
    : T extends unknown[]
      ? Found | [...Start, ...T]
      : never;

/** What an optional element may hold. Only under `exactOptionalPropertyTypes` can that leave out `undefined`. */
type OptionalValue<T, Key extends keyof T> = [undefined] extends [0?] ? T[Key] : PresentValue<T, Key>;
