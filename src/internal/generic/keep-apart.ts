/**
 * A type that nothing has. In a union on the `extends` side of a test, it changes no answer, and keeps apart two uses
 * of the test that wait for a type argument and differ in `T` or `Options`.
 *
 * The compiler relates two such tests if their `extends` types are identical and their checked types are related in
 * either direction. It also takes a shortcut where an alias's arguments are assignable both ways, as `{ a: 1 }` and
 * `{ a: 1; b?: 2 }` are, unless it first meets the parameter in a mapped type that removes `?`.
 *
 * In a test that also has an `infer`, it ends that comparison at once. On a recursive type it could take minutes.
 */
export type KeepApart<T, Options> = { '~required': Required<T>; '~type': T; '~options': Options };
