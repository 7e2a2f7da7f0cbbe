/**
 * `unknown`, but the compiler cannot tell while `Arguments` is generic.
 *
 * An alias that starts with `T extends OnceKnown<Others>` waits under its own name for all its arguments, which keeps its
 * private steps out of hovers and declaration files. It still distributes over `T`, and is read by the bound of `T`.
 *
 * It also does the job of `ToldApart`. The union keeps the test from distributing, as a tuple would, and spares the
 * compiler the members of `Array` that it lists for each new tuple.
 */
export type OnceKnown<Arguments> = Arguments | '~' extends unknown ? unknown : never;
