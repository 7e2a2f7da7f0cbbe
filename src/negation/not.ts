import type { AllowOtherKeys } from './internal/allow-other-keys.js';
import type { Callable } from '../internal/function/callable.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { IsUnion } from '../predicate/is-union.js';
import type { NamedKeysOf } from '../internal/key/named-keys-of.js';
import type { Primitive } from '../basic/primitive.js';
import type { RequiredKeysOf } from '../key/required-keys-of.js';

import type { HaveFewKeys } from './internal/have-few-keys.js';

/**
 * Every value that is not an `X`: the primitives outside `X`, and the objects that lack one of its keys or hold
 * something else there.
 *
 * @remarks
 * `Not<X>` is an ordinary type. Annotate with it, or write `T extends Not<X>`. It never admits a value whose type is
 * within `X`, and where the true complement cannot be written it is smaller:
 *
 * - A literal, pattern or brand takes its whole primitive with it, so `Not<'root'>` has no strings. Use `Unlike`.
 * - An array, a function, a `Date` or a `RegExp` takes its whole kind: `Not<string[]>` has no arrays.
 * - A key that holds an object shape counts as different only where it is absent or holds a primitive.
 * - Past 32 keys in one of several shapes, or 400 ways to pick a key from each, an object may resemble only the shapes
 *   that share one key. Of the others it must lack every method, or else every field.
 *
 * Holes: a type may hide keys that its value has, so a promise held as `object` passes `Not<Promise<unknown>>`. `any`
 * passes, as it does everywhere. The compiler takes a branded primitive for an `object`, yet `Not<object>` admits it.
 *
 * @typeParam X - The type to leave out.
 *
 * @example
 * ```ts
 * import type { Not } from 'type-lattice';
 *
 * declare function log<T extends Not<PromiseLike<unknown>>>(value: T): T;
 *
 * log({ total: 1 });
 * //@ts-expect-error not assignable to parameter of type 'Not<PromiseLike<unknown>>'
 * log(Promise.resolve(1));
 * ```
 *
 * @see {@link Unlike}, to subtract literals and patterns from an inferred type.
 * @category Negation
 */
// A union keeps its alias in messages and declaration files. A conditional type would have all its members written out.
export type Not<X> =
  | ([X] extends [never] ? unknown : never)
  | (IsTop<X> extends true ? never : PrimitivesOutside<X> | ObjectsOutside<X, ShapesIn<X>>);

/** The members of `X` that are told by their own keys, not by their kind. */
type ShapesIn<X> = Exclude<X, Primitive | void | Callable | readonly unknown[] | Date | RegExp>;

/** A shape's keys, less those that every object inherits. */
type TellingKeys<Keys> = Exclude<Keys, keyof typeof Object.prototype>;

/** The keys whose absence sets a value apart. A key of type `never` fits whatever stands for absence. */
type DemandedKeys<Shape> = Shape extends unknown ? HoldingValues<Shape, TellingKeys<RequiredKeysOf<Shape>>> : never;

type HoldingValues<Shape, Key> = Key extends keyof Shape ? ([Shape[Key]] extends [never] ? never : Key) : never;

// The tuples keep these two names out of hovers.
type PrimitivesOutside<X> = [
  NullishOutside<X> | Unbranded<Exclude<NonNullable<Primitive>, PrimitiveKindOf<X>>, ShapesIn<X>>,
][0];

type NullishOutside<X> = [(null extends X ? never : null) | (undefined extends X ? never : undefined | void)][0];

type PrimitiveKindOf<X, Kind = NonNullable<Primitive>> = Kind extends unknown
  ? [Extract<Present<X>, Kind>] extends [never]
    ? never
    : Kind
  : never;

/** Without `strictNullChecks`, `null` and `undefined` extend every kind. */
type Present<X> = Exclude<X, null | undefined>;

/** Each primitive that fits none of the shapes, less the brands that would make it fit. */
type Unbranded<Kind, Shapes> = Kind extends unknown
  ? [ShapesThatMayHold<Kind, Shapes>] extends [never]
    ? Lacking<Kind, Exclude<DemandedKeys<Shapes>, keyof Kind>, Shapes>
    : never
  : never;

type ShapesThatMayHold<Kind, Shape> = Shape extends unknown
  ? [NamedKeysOf<Shape>] extends [never]
    ? Extract<Kind, Shape>
    : [Exclude<DemandedKeys<Shape>, keyof Kind>] extends [never]
      ? Kind
      : never
  : never;

type Lacking<Base, Keys extends PropertyKey, Shapes = never> = [Keys] extends [never]
  ? Base
  : Base & { [K in keyof OptionalMarks<Keys>]: Absent<HeldAt<Shapes, K>> };

type HeldAt<Shape, Key> = Shape extends unknown ? (Key extends NamedKeysOf<Shape> ? Shape[Key] : never) : never;

type OptionalMarks<Keys extends PropertyKey> = { [_ in Keys]?: 0 };

// An optional key admits `undefined`, which may be a `Value`. But a mapped type that inherits its `?`, as from
// `OptionalMarks`, adds no `undefined` to a type that mentions `void`. The two marks are in conflict, so the compiler
// later reduces this type to `never`, the one type that refuses `any`.
type Absent<Value> = undefined extends Value ? void & { absent: true } & { absent: false } : never;

type ObjectsOutside<X, Shapes> = ObjectsThatFit<
  Lacking<unknown, KindMark<Present<X>>> &
    OtherValueOf<Extract<PrimitiveKindOf<X>, boolean | bigint | symbol>> &
    Unshaped<Shapes>
>;

type ObjectsThatFit<Rule> = IsTop<Rule> extends true ? object : AllowOtherKeys<Rule>;

/** A key that every value of the kind has. Primitives need one because their branded forms count as objects. */
type KindMark<X> = X extends string
  ? 'charCodeAt'
  : X extends number
    ? 'toPrecision'
    : X extends Callable
      ? typeof Symbol.hasInstance
      : X extends readonly unknown[]
        ? typeof Symbol.unscopables
        : X extends Date
          ? 'getTimezoneOffset'
          : X extends RegExp
            ? typeof Symbol.split
            : never;

/** Booleans, bigints and symbols have no key of their own, so their `valueOf` tells them. */
type OtherValueOf<Kinds> = [Kinds] extends [never] ? unknown : { valueOf(): object | string | number };

/** What an object must be, to be none of the shapes. */
type Unshaped<Shapes> = [Shapes] extends [never]
  ? unknown
  : IsUnion<Shapes> extends false
    ? DifferingFrom<Shapes>
    : HaveFewKeys<Shapes> extends true
      ? DifferingFromEach<Shapes>
      : DifferingFromMany<Shapes>;

type DifferingFrom<Shape, Key = TellingKeys<NamedKeysOf<Shape>>> =
  Key extends RequiredKeysOf<Shape>
    ? Key extends DemandedKeys<Shape>
      ? DifferingAt<Shape, Key>
      : never
    : Key extends keyof Shape
      ? { [_ in Key]: OtherThan<Shape[Key] | undefined> }
      : never;

type DifferingAt<Shapes, Keys extends PropertyKey> = [Keys] extends [never]
  ? unknown
  : { [K in keyof OptionalMarks<Keys>]: OtherThan<HeldAt<Shapes, K>> | Absent<HeldAt<Shapes, K>> };

// Shapes are not entered: the compiler assumes that a recursive comparison holds, so `{ next: X }` would admit itself.
type OtherThan<Value> =
  IsTop<Value> extends true
    ? never
    : [ShapesIn<Value>] extends [never]
      ? Not<Value extends Callable ? Callable : Value>
      : PrimitivesOutside<Value>;

/** One member for each way to pick a key from every shape. */
type DifferingFromEach<Shapes> = (Shapes extends unknown ? (rule: DifferingFrom<Shapes>) => void : never) extends (
  rule: infer All,
) => void
  ? All
  : never;

/** One member for each key, so that the size is a sum and not a product. */
type DifferingFromMany<Shapes, Key = DemandedKeys<Shapes>> = Key extends PropertyKey
  ? DifferingAt<Shapes, Key> & FarFrom<NotDemanding<Shapes, Key>>
  : never;

type NotDemanding<Shape, Key> = Shape extends unknown ? (Key extends DemandedKeys<Shape> ? never : Shape) : never;

type FarFrom<Shapes> = DifferingInAll<Shapes, 'methods'> | DifferingInAll<Shapes, 'fields'>;

type DifferingInAll<Shapes, Sort> = [Unmarked<Shapes>] extends [never]
  ? DifferingAt<Shapes, MarksOf<Shapes, Sort>>
  : never;

type Unmarked<Shape> = Shape extends unknown ? ([DemandedKeys<Shape>] extends [never] ? Shape : never) : never;

/** A shape's required keys of one sort, or of the other if it has none. */
type MarksOf<Shape, Sort> = Shape extends unknown
  ? [KeysOfSort<Shape, Sort>] extends [never]
    ? DemandedKeys<Shape>
    : KeysOfSort<Shape, Sort>
  : never;

type KeysOfSort<Shape, Sort, Key = DemandedKeys<Shape>> = Key extends keyof Shape
  ? Sort extends (Shape[Key] extends Callable ? 'methods' : 'fields')
    ? Key
    : never
  : never;
