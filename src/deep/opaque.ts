import type { Primitive } from '../core/primitive.js';

/**
 * `unknown` if nothing is known of `T`, because it is `unknown` or a type parameter, and otherwise `never`.
 *
 * It makes a generic `T` assignable to `unknown extends UnknownIfOpaque<T> ? T : Transformed`. The compiler reads a
 * deferred index as its constraint, `string`, and ignores the false branch of a test that then holds. `WhileGeneric`
 * does the same job at a higher cost, which tells in a step that runs for every nested type.
 */
export type UnknownIfOpaque<T> = OpaqueVerdicts[unknown extends T ? VerdictOnTop<T> : 'known'];

interface OpaqueVerdicts {
  [verdict: string]: unknown;
  known: never;
}

// Without `strictNullChecks`, `unknown` also extends an object type that requires nothing.
type VerdictOnTop<T> = [T] extends [Primitive | object] ? 'known' : string;
