import type { Primitive } from '../../basic/primitive.js';
import type { WithoutOpenTwin } from '../../internal/constraint/open-twin.js';
import type { Leaf } from '../../internal/deep/leaf.js';
import type { BareView } from '../../internal/deep/platform-leaf.js';
import type { Callable } from '../../internal/function/callable.js';
import type { HasPlainKeys } from '../../internal/key/has-plain-keys.js';
import type { TagKey, Untagged } from '../../internal/key/tag-key.js';
import type { IsOneType, IsSameType } from '../../internal/union/is-same-type.js';
import type { IsTop } from '../../internal/union/is-top.js';
import type { IsProtocol } from './protocol.js';

/** The members of a type or a shape whose keys count. */
export type KeyedIn<T> = T extends Primitive ? never : string extends keyof T ? WithoutOpenTwin<T> : T;

export type Item<List> = List[number & keyof List];

// As a test, it is worked out once for each shape.
export type ItemShapes<Shape> = Shape extends unknown ? KeyedIn<Item<Shape>> : never;

/** Whether `Shape` restricts no keys, only its own, only those of its elements, or may restrict more. */
export type DepthOf<Shape> =
  FormOf<KeyedIn<Shape>> extends 'open'
    ? 'open'
    : IsFlat<KeyedIn<Shape>> extends true
      ? 'flat'
      : FormOf<KeyedIn<Shape>> extends 'array'
        ? IsFlat<ItemShapes<KeyedIn<Shape>>> extends true
          ? 'flat list'
          : 'deep'
        : 'deep';

type IsFlat<Shape> = FormOf<Shape> extends 'object' ? (NestedKeys<Shape> extends never ? true : false) : false;

/** The keys under which `Shape` may restrict keys again. */
export type NestedKeys<Shape, Key extends keyof Shape = keyof Shape> = Key extends TagKey
  ? never
  : Shape[Key] extends Primitive | Callable
    ? never
    : Key;

/** How a value is compared with `Shape`. It depends on the shape alone, so the compiler works it out once. */
export type FormOf<Shape> = Shape & {} extends Leaf | BareView<Shape>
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
    : keyof Shape extends never
      ? IsSameType<object, Shape> extends true
        ? 'open'
        : 'object'
      : IsProtocol<Shape> extends true
        ? 'protocol'
        : HasPlainKeys<Shape> extends true
          ? 'object'
          : 'dictionary';
