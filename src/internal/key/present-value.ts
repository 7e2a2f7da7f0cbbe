/**
 * A property's type where it is present. Without the `Pick`, `Required` would take `undefined` from an array's
 * elements.
 */
export type PresentValue<T, Key extends keyof T> = Required<Pick<T, Key>>[Key];
