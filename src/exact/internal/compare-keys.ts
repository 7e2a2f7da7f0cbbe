import type { IsEqual } from '../../predicate/is-equal.js';
import type { IsTop } from '../../internal/union/is-top.js';
import type { IsUnion } from '../../predicate/is-union.js';
import type { Leaf } from '../../internal/deep/leaf.js';
import type { ListKey } from '../../internal/list/list-shape.js';
import type { NamedKeysOf } from '../../internal/key/named-keys-of.js';
import type { Primitive } from '../../basic/primitive.js';
import type { OtherSpelling } from '../../internal/key/other-spelling.js';
import type { CommonMembers } from '../../internal/constraint/common-members.js';

/**
 * Five levels of `T` against `Shape`: a union of the extra keys, and of the comparisons that are left to make.
 *
 * Whatever depends on the shape alone is a step of its own, which the compiler caches across calls.
 */
export type CompareKeys<T, Shape> = Descend<T, Shape, [[[[[0]]]]]>;

/** A comparison that is left to make. */
export interface Pending<T, Shape> {
  subject: T;
  shape: Shape;
}

/** A comparison that holds if it holds for any one member of `Shapes`. */
export interface PendingChoice<T, Shapes> {
  subject: T;
  choices: Shapes;
}

type Descend<T, Shape, Levels> = T extends Primitive
  ? never
  : Levels extends [unknown]
    ? CompareByForm<T, Exclude<Shape, Primitive>, Levels[0]>
    : Pending<T, Shape>;

type FormOf<Shape> = [Shape] extends [Leaf]
  ? 'open'
  : IsTop<Shape> extends true
    ? 'open'
    : IsUnion<Shape> extends true
      ? 'union'
      : FormOfMember<Shape>;

type FormOfMember<Shape> = Shape extends readonly unknown[]
  ? Shape[number][] extends Shape
    ? '0' extends keyof Shape
      ? 'tuple'
      : 'array'
    : 'tuple'
  : Shape extends ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | Promise<unknown>
    ? 'collection'
    : IsEqual<Shape, object> extends true
      ? 'open'
      : keyof Shape extends NamedKeysOf<Shape>
        ? 'object'
        : 'dictionary';

type CompareByForm<T, Shape, Levels> =
  FormOf<Shape> extends 'object'
    ? keyof T extends keyof Shape
      ? CompareValues<T, Shape, keyof T & NestedKeys<Shape>, Levels>
      : CompareEveryKey<T, Shape, Levels>
    : CompareContainer<T, Shape, FormOf<Shape>, Levels>;

type CompareContainer<T, Shape, Form, Levels> = Form extends 'array'
  ? ExtraListKeys<T, Shape> | Descend<T[number & keyof T], Shape[number & keyof Shape], Levels>
  : Form extends 'tuple'
    ? ExtraListKeys<T, Shape> | CompareItems<T, Shape, Levels>
    : Form extends 'union'
      ? Choose<T, ShapesThatFit<T, Shape>, Shape, Levels>
      : Form extends 'dictionary'
        ? CompareEveryKey<T, Shape, Levels>
        : Form extends 'collection'
          ? Descend<ContentOf<T>, ContentOf<Shape>, Levels>
          : never;

/** The keys under which `Shape` restricts keys again. */
type NestedKeys<Shape, Key = keyof Shape> = Key extends keyof Shape
  ? FormOf<Exclude<Shape[Key], Primitive>> extends 'open'
    ? never
    : Key
  : never;

type CompareValues<T, Shape, Key extends keyof T, Levels> = Key extends keyof Shape
  ? Descend<T[Key], Shape[Key], Levels>
  : never;

type CompareEveryKey<T, Shape, Levels> = string extends keyof T
  ? CompareKey<T, Shape, Exclude<keyof T, number>, Levels> | CompareKey<T, Shape, NamedKeysOf<T>, Levels>
  : CompareKey<T, Shape, keyof T, Levels>;

type CompareKey<T, Shape, Key extends keyof T, Levels> = Key extends keyof Shape
  ? Descend<T[Key], Shape[Key], Levels>
  : [OtherSpelling<Key> & keyof Shape] extends [never]
    ? UnlessPlaceholder<T, Key>
    : Descend<T[Key], Shape[OtherSpelling<Key> & keyof Shape], Levels>;

/** The compiler adds `key?: undefined` to each member of a union of literals, for the keys of the others. */
type UnlessPlaceholder<T, Key extends keyof T> = [T[Key]] extends [undefined]
  ? T extends { [_ in Key]: unknown }
    ? Key
    : never
  : Key;

type ExtraListKeys<T, Shape> = keyof T extends ListKey ? never : Exclude<keyof T, ListKey | keyof Shape>;

/** Pairs the items from the front, then from the back, then what is left of both. */
type CompareItems<T, Shape, Levels, Found = never> = T extends readonly []
  ? Found
  : '0' extends keyof Shape
    ? CompareItems<AfterFirst<T>, AfterFirst<Shape>, Levels, Found | Descend<FirstItem<T>, FirstItem<Shape>, Levels>>
    : [T, Shape] extends [readonly [...infer Items, infer Last], readonly [...infer Shapes, infer LastShape]]
      ? CompareItems<Items, Shapes, Levels, Found | Descend<Last, LastShape, Levels>>
      : Found | Descend<T[number & keyof T], Shape[number & keyof Shape], Levels>;

type FirstItem<List> = List[0 & keyof List];

type AfterFirst<List> = List extends readonly [unknown?, ...infer Rest] ? Rest : List;

type ContentOf<T> = T extends Promise<infer Value> ? Value : T extends Iterable<infer Item> ? Item : T;

/** `T` may fit no member and still fit their union, as `{ kind: 'a' | 'b' }` does. Then it must suit each that it meets. */
type Choose<T, Fitting, Shapes, Levels> = [Fitting] extends [never]
  ? CompareToEach<T, ShapesThatMeet<T, Shapes>, Levels>
  : IsUnion<Fitting> extends true
    ? PendingChoice<T, Fitting>
    : CompareToEach<T, Fitting, Levels>;

type CompareToEach<T, Shape, Levels> = Shape extends unknown ? CompareByForm<T, Shape, Levels> : never;

type ShapesThatFit<T, Shape> = Shape extends unknown ? ([T] extends [Shape] ? Shape : never) : never;

type ShapesThatMeet<T, Shape> = Shape extends unknown
  ? [CommonMembers<T, Shape, 'declared'>] extends [never]
    ? never
    : Shape
  : never;
