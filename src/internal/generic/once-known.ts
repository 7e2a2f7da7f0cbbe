/**
 * `unknown`, but the compiler cannot tell while `Arguments` is generic.
 *
 * An alias that starts with `T extends OnceKnown<Others>` waits under its own name for all its arguments, which keeps its
 * private steps out of hovers and declaration files. It still distributes over `T`, and is read by the bound of `T`.
 *
 * On the `extends` side it also keeps apart two waiting uses that differ in `Arguments`. The compiler would otherwise
 * take one for the other wherever their arguments are related in either direction.
 */
export type OnceKnown<Arguments> = [Arguments] extends [unknown] ? unknown : never;
