import type { Primitive } from '../../basic/primitive.js';
import type { WithoutOpenTwin } from '../../internal/constraint/open-twin.js';
import type { Leaf } from '../../internal/deep/leaf.js';
import type { BareView } from '../../internal/deep/platform-leaf.js';
import type { Callable } from '../../internal/function/callable.js';
import type { HasPlainKeys } from '../../internal/key/has-plain-keys.js';
import type { TagKey, Untagged } from '../../internal/key/tag-key.js';
import type { IsOneType, IsSameType } from '../../internal/union/is-same-type.js';
import type { IsTop } from '../../internal/union/is-top.js';
import type { IsNever } from '../../predicate/is-never.js';
import type { IsProtocol } from './protocol.js';

/** The members of `T` that can have keys. */
export type ObjectsIn<T> = T extends Primitive ? never : T;

/** The members of `Shape` that restrict keys, or lift the restriction. */
export type ShapesIn<Shape> = Shape extends Primitive
  ? never
  : string extends keyof Shape
    ? WithoutOpenTwin<Shape>
    : Shape;

/** Whether `Shape` restricts no keys, only its own, only those of its elements, or may restrict more. */
export type DepthOf<Shape, Objects = ShapesIn<Shape>> =
  FormOf<Objects> extends 'open'
    ? 'open'
    : IsFlat<Objects> extends true
      ? 'flat'
      : [FormOf<Objects>, IsFlat<ShapesIn<Objects[number & keyof Objects]>>] extends ['array', true]
        ? 'flat list'
        : 'deep';

type IsFlat<Shape> = FormOf<Shape> extends 'object' ? IsNever<NestedKeys<Shape>> : false;

/** The keys under which `Shape` may restrict keys again. */
export type NestedKeys<Shape, Key extends keyof Shape = keyof Shape> = Key extends TagKey
  ? never
  : Shape[Key] extends Primitive | Callable
    ? never
    : Key;

/** How a value is compared with `Shape`. It depends on the shape alone, so the compiler works it out once. */
export type FormOf<Shape> = [Shape] extends [Leaf | BareView<Shape>]
  ? 'open'
  : IsTop<Shape> extends true
    ? 'open'
    : IsOneType<Shape> extends true
      ? FormOfMember<Shape>
      : 'union';

type FormOfMember<Shape> = Shape extends readonly unknown[]
  ? Shape[number][] extends Untagged<Shape>
    ? '0' extends keyof Shape
      ? 'tuple'
      : 'array'
    : 'tuple'
  : Shape extends ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | Promise<unknown>
    ? 'collection'
    : IsSameType<object, Shape> extends true
      ? 'open'
      : IsProtocol<Shape> extends true
        ? 'protocol'
        : HasPlainKeys<Shape> extends true
          ? 'object'
          : 'dictionary';
