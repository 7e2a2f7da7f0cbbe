import type { IsEqual } from './is-equal.js';

/** Whether a property or an index signature is `readonly`. Assignability ignores the modifier: only identity shows it. */
export type IsReadonlyKey<T, Key extends keyof T> = IsEqual<Pick<T, Key>, { readonly [K in Key]: T[K] }>;
