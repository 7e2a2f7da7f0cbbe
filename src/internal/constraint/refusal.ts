/**
 * `Reason`, for a constraint that otherwise resolves to `Upper`. While `T` is generic it is an `Upper` too.
 *
 * The compiler reads a deferred conditional type as the union of its branches, so with a bare Violation in one of them
 * the generic body could not use its `T` as an `Upper`. It takes a generic mapped type to have every key.
 *
 * A `Reason` about keys comes with an index signature. Without one, the compiler blames the first key of a refused
 * literal, whichever is at fault.
 */
export type Refusal<T, Reason, Upper> = ({
  [_ in [T] extends [unknown] ? never : never]: Upper;
} & { reason: Reason })['reason'];
