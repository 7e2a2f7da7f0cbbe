import type { Violation } from '../basic/violation.js';
import type { Refusal } from '../internal/constraint/refusal.js';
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
// `Required` makes the compiler tell apart two shapes that are assignable to each other, as all-optional ones are.
export type Exact<T, Shape> = [ExtraKeys<T, Shape>, never, never] extends [infer Keys, T, Required<Shape>]
  ? [Keys] extends [never]
    ? Shape
    : Refusal<T, Inexact<T, Keys>, Shape>
  : never;

type Inexact<T, Fault> =
  IsTop<T> extends true
    ? never
    : ([Fault] extends [PropertyKey] ? Violation<'unexpected key', Fault> : Fault) & Record<string, unknown>;
