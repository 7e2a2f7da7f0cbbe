/** `never`, but the compiler cannot tell while `T` is generic. */
type None<T> = T extends unknown ? never : never;

/**
 * `Result` while `T` is generic, and `never` once `T` is concrete.
 *
 * The compiler simplifies `{ [K in Keys]: Result }[Keys]` to `Result` without asking whether `Keys` is empty.
 */
export type WhileGeneric<T, Result> = { [K in None<T>]: Result }[None<T>];
