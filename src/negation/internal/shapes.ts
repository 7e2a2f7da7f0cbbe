import type { Callable } from '../../internal/function/callable.js';
import type { NamedKeysOf } from '../../internal/key/named-keys-of.js';
import type { Primitive } from '../../basic/primitive.js';
import type { RequiredNamedKeys } from '../../internal/constraint/required-named-keys.js';

/** The members of `X` that are told by their own keys, not by their kind. */
export type ShapesIn<X> = Exclude<X, Primitive | void | Callable | readonly unknown[] | Date | RegExp>;

/** The keys that every object has. They tell nothing apart. */
export type InheritedKey = keyof typeof Object.prototype;

/** The keys whose absence sets a value apart. A key of type `never` fits whatever stands for absence. */
export type DemandedKeys<Shape> = Shape extends unknown
  ? HoldingValues<Shape, Exclude<RequiredNamedKeys<Shape>, InheritedKey> & keyof Shape>
  : never;

// The compiler works `keyof` out anew each time, so here and below it is a bound and not a test for each key.
type HoldingValues<Shape, Key extends keyof Shape> = Key extends unknown ? IfInhabited<Shape[Key]> & Key : never;

type IfInhabited<Value> = [Value] extends [never] ? never : unknown;

export type OptionalKeys<Shape> = Exclude<NamedKeysOf<Shape>, RequiredNamedKeys<Shape> | InheritedKey>;

/** The keys that all the shapes demand. */
export type SharedKeys<Shapes> = keyof (Shapes extends unknown ? Record<DemandedKeys<Shapes>, 0> : never);

/** The shapes that demand a key. */
export type Holders<Shapes, Key extends PropertyKey> = ValueAt<ByKey<Shapes>, Key>;

type ByKey<Shapes> = { [Shape in Shapes as DemandedKeys<Shape>]: Shape } & object;

/** What the shapes that demand a key hold there. */
export type HeldAt<Shapes, Key> = Key extends PropertyKey ? ValueAt<Holders<Shapes, Key>, Key> : never;

// A test by `keyof` would miss another spelling of the key, and work a remapped type's keys out anew each time.
type ValueAt<T, Key extends PropertyKey> = T extends Record<Key, unknown> ? T[Key] : unknown;

export type NotDemanding<Shape, Key> = Shape extends unknown
  ? Key extends DemandedKeys<Shape>
    ? never
    : Shape
  : never;

/** The named keys at which a shape has string literals or patterns. */
export type WordKeys<Shape> = Shape extends unknown ? HoldingWords<Shape, NamedKeysOf<Shape> & keyof Shape> : never;

type HoldingWords<Shape, Key extends keyof Shape> = Key extends unknown ? IfWords<Shape[Key]> & Key : never;

type IfWords<Value> = string extends Value ? never : Value extends string ? unknown : never;

/** The shapes that no absent key tells apart. */
export type Unmarked<Shape> = Shape extends unknown ? ([DemandedKeys<Shape>] extends [never] ? Shape : never) : never;

/** A shape's demanded keys of one sort, or of the other if it has none. */
export type MarksOf<Shape, Sort> = Shape extends unknown
  ? [KeysOfSort<Shape, Sort>] extends [never]
    ? DemandedKeys<Shape>
    : KeysOfSort<Shape, Sort>
  : never;

type KeysOfSort<Shape, Sort, Key extends keyof Shape = DemandedKeys<Shape> & keyof Shape> = Key extends unknown
  ? Sort extends SortOf<Shape[Key]>
    ? Key
    : never
  : never;

type SortOf<Value> = [Value] extends [Callable] ? 'methods' : 'fields';
