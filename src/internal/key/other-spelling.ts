/** The other spelling of a numeric key: `0` for `'0'` and `'0'` for `0`. Both name one property, and `keyof` has one. */
export type OtherSpelling<Key> = Key extends number
  ? `${Key}`
  : Key extends `${infer Index extends number}`
    ? `${Index}` extends Key
      ? Index
      : never
    : never;
