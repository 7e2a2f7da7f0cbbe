import type { Unbranded } from '../../internal/key/unbranded.js';

/** The text of one number or bigint, whatever its brand. Where the value is not known, it is a pattern. */
export type NumericText<N extends number | bigint> = N extends object
  ? `${Unbranded<N, keyof number | keyof bigint> & (number | bigint)}`
  : `${N}`;
