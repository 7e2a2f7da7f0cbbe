import type { IsAny } from '../../predicate/is-any.js';
import type { Primitive } from '../../basic/primitive.js';

/** Whether `T` is `any` or `unknown`. Without `strictNullChecks`, `unknown` also extends `{ a?: 1 }`. */
export type IsTop<T> = unknown extends T ? ([T] extends [Primitive | object] ? IsAny<T> : true) : false;
