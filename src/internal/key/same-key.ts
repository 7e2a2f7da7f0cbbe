/**
 * The one name of a property, whichever way its key is written: a number or an enum member as a string, and a symbol as
 * it is. Two keys are the same key just when their names are the same.
 */
export type KeyName<Key> = Key extends string | number ? `${Key}` : Key;
