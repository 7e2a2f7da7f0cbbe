/**
 * Whether a property or an index signature is `readonly`. Assignability ignores that: only identity shows it. This is
 * the test of `IsEqual` without its care for unions, which cannot arise here and would be paid for on every key.
 */
export type IsReadonlyKey<T, Key extends keyof T> =
  (<G>() => G extends Pick<T, Key> ? 1 : 2) extends <G>() => G extends { readonly [K in Key]: T[K] } ? 1 : 2
    ? true
    : false;
