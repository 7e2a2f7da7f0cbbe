/**
 * The objects that fit `T`, whatever other keys they have.
 *
 * A fresh literal needs the index signature to pass the excess-property check, and an interface needs the twin
 * without one, since it has no implicit index signature. The tuple keeps this alias's name out of messages.
 */
export type AllowOtherKeys<T, TwinMark = unknown> = [(object & T) | (T & Record<PropertyKey, unknown> & TwinMark)][0];
