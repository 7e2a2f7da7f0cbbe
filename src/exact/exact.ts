import type { Violation } from '../basic/violation.js';
import type { Refusal } from '../internal/constraint/refusal.js';
import type { KeepApart } from '../internal/generic/keep-apart.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { ExtraKeys } from './internal/extra-keys.js';

/**
 * A constraint that holds where `T` fits `Shape` and has no other key, at any depth. Unlike the compiler's own
 * excess-property check, it holds for variables too.
 *
 * @remarks
 * Write `T extends Exact<T, Shape>`, and repeat the bound in a generic caller. It looks through arrays, tuples, maps,
 * sets, promises, unions and recursive types, to 100 levels. Where `Shape` has a leaf, `object` or `unknown`, any key
 * passes. Where it has an object shape, `any` is refused, since it may have any key: by `never`, where
 * `T` itself is `any`.
 *
 * Where `Shape` is only a protocol, such as `Iterable` or `PromiseLike`, the contents are checked and the methods of a
 * class or an interface pass. A tag is no key. A type that keeps making new types gives a `Violation`.
 *
 * Hole: it sees the keys of the type, and a value may have more keys than its type.
 *
 * @typeParam T - The inferred type.
 * @typeParam Shape - The type that it must fit, with every key that it may have.
 *
 * @example
 * ```ts
 * import type { Exact } from 'type-lattice';
 *
 * declare function save<T extends Exact<T, { name: string; photo?: { url: string } }>>(user: T): T;
 * const user = { name: 'Ada', photo: { url: '/ada.png', secret: 1 } };
 *
 * save({ name: 'Ada' });
 * //@ts-expect-error Violation<"unexpected key", "secret">
 * save(user);
 * ```
 *
 * @category Exactness
 */
// The test holds just where there is no key. Each `infer` keeps generic code out of `ExtraKeys`, where it would not end.
export type Exact<T, Shape> =
  ExtraKeys<T, Shape> extends KeepApart<Shape, T> | (never & infer _)
    ? Shape
    : Refusal<IsTop<T>, Inexact<IsTop<T>, ExtraKeys<T, Shape>>, Shape>;

/** Neither it nor the refusal takes `T`, so that calls with the same fault share them. `Top` is generic while `T` is. */
type Inexact<Top, Found> = Top extends true
  ? never
  : [Found] extends [infer Fault]
    ? ([Fault] extends [PropertyKey] ? Violation<'unexpected key', Fault> : Fault) & Record<string, unknown>
    : never;
