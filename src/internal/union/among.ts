import type { IsAmong } from './is-same-type.js';

/** The `Members`, which are objects, that are the very same type as a member of `Union`. */
export type Among<Members, Union> = Sifted<Members, Union, true>;

/** The other `Members`. */
export type NotAmong<Members, Union> = Sifted<Members, Union, false>;

type Sifted<Members, Union, Wanted> = Members extends unknown
  ? IsAmong<Members, Union> extends Wanted
    ? Members
    : never
  : never;
