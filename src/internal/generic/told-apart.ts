/**
 * `Result`. In a branch of an alias, it keeps apart two waiting uses that differ in `Arguments`, and costs nothing unless
 * that branch is taken. The compiler would otherwise take an `Add<N, 1 | 2>` for an `Add<N, 1>`.
 *
 * Two waiting tests are related only if their `extends` types are identical, and nothing else fits one with an `infer`.
 */
export type ToldApart<Arguments, Result> = [never, never] extends [Arguments, infer _] ? Result : never;
