/**
 * `true` is assignable to this just when every key names one property, since a primitive satisfies no index signature.
 * `valueOf` gives the two a property in common, which a type of optional properties demands.
 *
 * `keyof` hides the properties that an index signature covers. Only a mapped type over `keyof T` with an `as` clause
 * visits them, at several times the cost, so it is used only where this test fails.
 */
export type IfAllNamed<Keys extends PropertyKey> = { [_ in Keys | 'valueOf']?: unknown };
