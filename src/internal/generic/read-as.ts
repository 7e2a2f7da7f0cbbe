/**
 * `Result`, which generic code may read as the type in `Promised` while `T` is generic.
 *
 * The compiler takes a generic mapped type to have every key. Once `T` is known this one has none, and the promised
 * type, being a property, is never worked out. Unlike `UnlessGeneric` it does not infer the result, which would compare a
 * recursive one with itself.
 */
export type ReadAs<T, Result, Promised extends { type: unknown }> = ({
  [_ in [T] extends [unknown] ? never : never]: Promised['type'];
} & { result: Result })['result'];
