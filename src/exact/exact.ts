import type { IsTop } from '../internal/union/is-top.js';
import type { Violation } from '../basic/violation.js';
import type { ExtraKeys, TooDeepToSearch } from './internal/extra-keys.js';
import type { Refusal } from '../internal/constraint/refusal.js';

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

type Inexact<T, Keys> =
  IsTop<T> extends true
    ? never
    : [Keys] extends [TooDeepToSearch]
      ? Violation<'nested too deeply to check', 100> & Record<string, unknown>
      : Violation<'unexpected key', Exclude<Keys, TooDeepToSearch>> & Record<string, unknown>;
