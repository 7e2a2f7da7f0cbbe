import type { Violation } from '../../basic/violation.js';

/**
 * A number, or the refusal of an earlier calculation, which is passed on.
 *
 * The public types take their operands through `[Left, Right] extends [infer GivenLeft, infer GivenRight]`. While an
 * operand is generic, the compiler stops there and takes the inferred types for `unknown`. So a hover shows the public
 * alias, the result counts as a plain `number` or `boolean`, and no search for bounds enters the recursion on digits.
 */
export type NumberOperand = number | Violation;

/**
 * For the branch that is never taken, where it keeps an `Add<N, 1 | 2>` from passing for an `Add<N, 1>`. `ToldApart` would
 * wait for its arguments, and send the search for the bounds of a user's recursive type round without end.
 */
export type OfOperands<Operands> = { '~operands': Operands };

/** The numbers that a union of texts spells. Inferring them all at once costs as many instantiations as one does. */
export type ParseNumbers<Texts extends string> = [Texts] extends [`${infer N extends number}`] ? N : never;
