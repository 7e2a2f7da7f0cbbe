/**
 * `Result` in a call, and `Otherwise` while one method is compared with another.
 *
 * To compare overloaded methods, the compiler replaces their type parameters by `any`. Nothing infers `Erased`, so in a
 * call it is `never`. An overload that turns into `(value: never) => unknown` is satisfied by every override, and lets
 * no wrong assignment through.
 */
export type UnlessErased<Erased, Result, Otherwise = unknown> = [Erased] extends [never] ? Result : Otherwise;
