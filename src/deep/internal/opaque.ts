import type { Primitive } from '../../basic/primitive.js';

/**
 * `OpaqueVerdicts[unknown extends T ? VerdictOnTop<T> : 'known']` is `unknown` if nothing is known of `T`, because it is
 * `unknown` or a type parameter, and otherwise `never`. An alias for it would add to the cost of every nested type.
 *
 * It makes a generic `T` assignable to a conditional type that has it on the `extends` side and `T` as its true branch.
 * The compiler reads a deferred index as its constraint, `string`, and ignores the false branch of a test that then
 * holds. `WhileGeneric` does the same job at a higher cost.
 */
export type OpaqueVerdicts = {
  [verdict: string]: unknown;
  known: never;
};

// Without `strictNullChecks`, `unknown` also extends an object type that requires nothing.
export type VerdictOnTop<T> = [T] extends [Primitive | object] ? 'known' : string;

/**
 * `never` once `T` is known, for `T extends infer Special | NoneOnceKnown<T>` before the step for special objects.
 *
 * The `infer` keeps generic code out of that step: asked whether a waiting transform is an `object`, the compiler would
 * explore its recursions without end. This member keeps the transforms of two type parameters apart.
 */
export type NoneOnceKnown<T> = T extends unknown ? never : never;
