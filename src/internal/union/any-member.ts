import type { Receiving } from './receiving.js';

/** One member of a union. The members become the overloads of one function, and inference reads the last. */
export type AnyMember<Union> =
  (Union extends unknown ? Receiving<() => Union> : never) extends Receiving<infer Overloaded>
    ? Overloaded extends () => infer Member
      ? Member
      : never
    : never;
