import type { Violation } from '../../basic/violation.js';
import type { ReadNumber } from '../../internal/number/read-number.js';

/** What a constraint on `N` resolves to, given the members of `N` that are not as it demands. */
export type NumberVerdict<N, Demand extends string, Offenders> = unknown extends N
  ? never
  : [Offenders] extends [never]
    ? unknown
    : Violation<`${RefusalVerb<Offenders>} ${Demand}`, Offenders>;

type RefusalVerb<Offenders> = number extends ReadNumber<Offenders> ? 'not known to be' : 'must be';
