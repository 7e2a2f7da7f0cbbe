/** A branded key is an identifier and a numeric one an index: neither is made of words, so no casing converts them. */
export type WordlessKey = object | `${number}`;

/**
 * A converted key, for an `as` clause. The compiler asks whether such a clause gives its own key back, and without the
 * `infer` it would walk the whole conversion to find out.
 */
export type AsKey<Cased> = Cased extends infer Key extends PropertyKey ? Key : never;
