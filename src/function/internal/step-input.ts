/**
 * The parameter of a step that follows another: just `Result`, but inferred from the earlier step by preference, so
 * that a mismatch is the later step's error.
 *
 * What the compiler infers through the branches of a conditional type has a lower priority, and `Unset`, a type
 * parameter that nothing infers, keeps this one from resolving early. `NoInfer` would not do: an annotated step is
 * first checked while the unannotated one before it is still skipped, and would be held to `unknown`.
 */
export type StepInput<Result, Unset> = [Unset] extends [never] ? Result : Result;
