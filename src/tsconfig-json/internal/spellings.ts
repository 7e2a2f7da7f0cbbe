/** A value as the compiler's manual writes it, or in lower case. */
export type Spellings<Name extends string> = Name | Lowercase<Name>;
