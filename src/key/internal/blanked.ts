import type { IfAllNamed } from '../../internal/key/if-all-named.js';

/** A key of this gives `undefined` just if it is optional. To read that is far cheaper than to compare `T` with a record. */
export type Blanked<T> = { [K in keyof T]: 0 };

/** `true` fits this if {@link Blanked} tells all: `strictNullChecks` is on, and no index signature hides a key. */
export type IfBlanksTell<T> = undefined extends 0 ? never : IfAllNamed<keyof T>;
