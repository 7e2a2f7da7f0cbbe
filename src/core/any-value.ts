/**
 * Every value, yet not `unknown`. An alias written as `[X] extends [AnyValue?] ? X : never` is `X` under no name.
 *
 * A package that gets such a value through a library can then write its type into a declaration file, where a name from
 * this package might be out of reach. The compiler puts an alias's name on a union or an object type, but not on one
 * that a test has narrowed, and the `?` makes it settle the test at once, so generic code sees a plain `X`. An alias in
 * a namespace that is not exported gives `X` a name again for messages and for inference, but not for declarations.
 */
// Without `strictNullChecks` the second union is just `{}`, which leaves out `void`.
export type AnyValue = undefined extends {} ? {} | void : {} | null | undefined;
