import type { Violation } from '../../basic/violation.js';
import type { Digit } from './digit.js';

/**
 * A number, or the refusal of an earlier calculation, which is passed on.
 *
 * The public types take their operands through `[Left, Right] extends [infer GivenLeft, infer GivenRight]`. While an
 * operand is generic, the compiler stops there and takes the inferred types for `unknown`. So a hover shows the public
 * alias, the result counts as a plain `number` or `boolean`, and no search for bounds enters the recursion on digits.
 */
export type NumberOperand = number | Violation;

/** For each member: the text of a literal, `number` where the value is not known, or a Violation as it came. */
export type ReadNumber<N> = unknown extends N
  ? number
  : N extends number
    ? `${N}` extends LiteralNumberText
      ? `${N}`
      : ReadBrandedNumber<N>
    : N;

/** The "I" is for Infinity, which is the type of `1e999`. */
type LiteralNumberText = `${Digit | '-' | 'I'}${string}`;

/** Inference to an intersection drops the members that both sides have, so a copy of the brand strips the brand. */
type ReadBrandedNumber<N> = N extends (infer Bare extends number) & Omit<N, keyof number>
  ? `${Bare}` extends LiteralNumberText
    ? `${Bare}`
    : number
  : number;

/** The numbers that a union of texts spells. Inferring them all at once costs as many instantiations as one does. */
export type ParseNumbers<Texts extends string> = [Texts] extends [`${infer N extends number}`] ? N : never;
