import type { Receiving } from './receiving.js';

/** What `LastMembers` begins with where fewer than sixteen are left. */
export type Filler = { '~filler': true };

/**
 * Sixteen members of a union, as a tuple. The members become the overloads of one function. Inference reads the last
 * ones, and repeats the first as needed.
 */
export type LastMembers<Union> =
  (Union extends unknown ? Receiving<() => Union> : never) extends Receiving<infer Overloaded>
    ? (() => Filler) & Overloaded extends {
        (): infer A;
        (): infer B;
        (): infer C;
        (): infer D;
        (): infer E;
        (): infer F;
        (): infer G;
        (): infer H;
        (): infer I;
        (): infer J;
        (): infer K;
        (): infer L;
        (): infer M;
        (): infer N;
        (): infer O;
        (): infer P;
      }
      ? [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P]
      : never
    : never;
