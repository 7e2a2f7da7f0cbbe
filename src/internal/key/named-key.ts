/**
 * `Key` if it names one property, and `never` if it is the key of an index signature, such as `string` or a pattern.
 *
 * An empty object satisfies every index signature, and no property of type `never`, not even one that it inherits.
 */
export type NamedKey<Key extends PropertyKey> = {} extends { [_ in Key]: never } ? never : Key;
