/**
 * `Reason`, for a type that may be a Violation and is otherwise within `Upper`. A generic body reads it as `Upper` and no more.
 *
 * The compiler reads a deferred conditional type as the union of its branches, so with a bare Violation in one of them
 * the generic body could not use its `T` as an `Upper`. It takes a generic mapped type to have every key.
 *
 * A `Reason` about keys comes with an index signature. Without one, the compiler blames the first key of a refused
 * literal, whichever is at fault. The `unknown` branch hides it from the body, which could else read any key.
 */
export type Refusal<T, Reason, Upper> = ({
  [_ in [T] extends [unknown] ? never : never]: Upper;
} & { reason: [T] extends [unknown] ? Reason : unknown })['reason'];
