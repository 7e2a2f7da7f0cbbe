/** The values of `Base` that have none of these keys. */
export type Lacking<Base, Keys extends PropertyKey> = [Keys] extends [never]
  ? Base
  : Base & { [_ in keyof OptionalMarks<Keys>]: Absent };

export type OptionalMarks<Keys extends PropertyKey> = { [_ in Keys]?: 0 };

/**
 * The type of a key that must not be there.
 *
 * An optional key admits `undefined`. But a mapped type that inherits its `?`, as from `OptionalMarks`, adds none to a type
 * that mentions `void`. The two marks are in conflict, so the compiler later reduces this to `never`, the one type that
 * refuses `any`. Being no literal type, it also keeps the key from counting as a tag, for which a refusal would list the
 * whole union. The tuple keeps this name out of messages.
 */
export type Absent = [void & { absent: true } & { absent: false }][0];
