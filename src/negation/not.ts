import type { AllowOtherKeys } from './internal/allow-other-keys.js';
import type { Callable } from '../internal/function/callable.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { PrimitiveKindOf, PrimitivesOutside, Present } from './internal/primitives-outside.js';
import type { ShapesIn } from './internal/shapes.js';
import type { IsFew } from '../internal/constraint/is-few.js';
import type { IsOneType } from '../internal/union/is-same-type.js';
import type { HaveFewKeys } from './internal/have-few-keys.js';
import type { Absent, Lacking, OptionalMarks } from './internal/absent.js';
import type {
  DemandedKeys,
  HeldAt,
  Holders,
  MarksOf,
  NotDemanding,
  OptionalKeys,
  SharedKeys,
  Unmarked,
  WordKeys,
} from './internal/shapes.js';
import type { NamedKeysOf } from '../internal/key/named-keys-of.js';

/**
 * Every value that is not an `X`: the primitives outside `X`, and the objects that lack one of its keys or hold
 * something else there.
 *
 * @remarks
 * `Not<X>` is an ordinary type. Annotate with it, or write `T extends Not<X>`. It never admits a value whose type is
 * within `X`, and where the true complement cannot be written it is smaller:
 *
 * - String literals and prefix patterns leave `StringExcept` of them, at the top and at a key. What that cannot subtract
 *   takes every string with it, as does an optional key beside other shapes or among more than 24 keys.
 * - A number or bigint literal, or a brand, takes its whole primitive with it: `Not<0>` has no numbers. Use `Unlike`.
 * - An array, a function, a `Date` or a `RegExp` takes its whole kind: `Not<string[]>` has no arrays.
 * - A key that holds an object shape counts as different only where it is absent or holds a primitive.
 * - A key of type `never` tells nothing apart, and a key of type `any` only by its absence.
 * - Past 24 shapes, 32 keys in one of several, or 400 ways to pick a key from each, an object may resemble only the shapes
 *   that share one key. Of the others it must lack every method, or else every field. Past 24 shapes and 24 keys, more
 *   than 24 shapes must share that key. Where all share more than 24 keys, it must be one of those.
 *
 * A `StringExcept` fits the `Not` of its words, but the strings of a `Not` are a {@link StringOtherThan}, and fit no `StringExcept`.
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
 * @see {@link Unlike}, to subtract numbers and any pattern from an inferred type.
 * @category Negation
 */
// A union keeps its alias in messages and declaration files. A conditional type would have all its members written out.
export type Not<X> =
  | ([X] extends [never] ? unknown : never)
  | (IsTop<X> extends true ? never : PrimitivesOutside<X> | ObjectsOutside<X, ShapesIn<X>>);

type ObjectsOutside<X, Shapes> = [Present<X>] extends [void]
  ? object
  : AllowOtherKeys<Lacking<unknown, KindMark<Present<X>>> & OtherValueOf<PrimitiveKindOf<X>> & Unshaped<Shapes>>;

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
type OtherValueOf<Kinds> = [Kinds] extends [string | number] ? unknown : { valueOf(): object | string | number };

/** What an object must be, to be none of the shapes. */
type Unshaped<Shapes> = [Shapes] extends [never]
  ? unknown
  : IsOneType<Shapes> extends true
    ? DifferingFrom<Shapes>
    : IsFew<Shapes> extends false
      ? DifferingFromLarge<Shapes>
      : HaveFewKeys<Shapes> extends false
        ? DifferingFromLarge<Shapes>
        : [WordKeys<Shapes>] extends [never]
          ? DifferingFromEach<Shapes>
          : DifferingFromEach<WithoutWords<Shapes>> | DifferingFromEach<PoolingWords<Shapes, Shapes>>;

type DifferingFrom<Shape> = [
  | DifferingAtDemanded<Shape, DemandedKeys<Shape> & keyof Shape>
  | DifferingAtOptional<Shape, OptionalKeys<Shape> & keyof Shape>,
][0];

type DifferingAtDemanded<Shape, Key extends keyof Shape> = Key extends unknown ? NotHolding<Key, Shape[Key]> : never;

// Shapes that share a key share this type. The tuple keeps its name out of messages.
type NotHolding<Key extends PropertyKey, Value> = [{ [_ in keyof OptionalMarks<Key>]: Missing<Value> }][0];

type DifferingAtOptional<Shape, Key extends keyof Shape> = Key extends unknown
  ? HoldingOther<Key, OptionalValue<Shape, Shape[Key]>>
  : never;

// Here `Key` is not known as a key of the shape, from which the mapped type would inherit a `?`.
type HoldingOther<Key extends PropertyKey, Value> = [{ [_ in Key]: OtherThan<Value | undefined> }][0];

/** Style sheets and attributes have hundreds of optional keys with words of their own: too many tries to build. */
type OptionalValue<Shape, Value> = IsFew<NamedKeysOf<Shape>> extends true ? Value : WholeStrings<Value>;

type WholeStrings<Value> = Value extends string ? string : Value;

/** What a key may hold, if it is there at all, that is no `Value`. */
type Missing<Value> = [undefined extends Value ? OtherThan<Value> | Absent : OtherThan<Value>][0];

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

// Complements of strings multiply when they are intersected. So a key that has words in several shapes either takes every
// string with it, or holds in each shape what it holds in all of them.
type WithoutWords<Shape> = { [K in keyof Shape]: WholeStrings<Shape[K]> };

type PoolingWords<Shape, Shapes> = {
  [K in keyof Shape]: K extends DemandedKeys<Shape> & WordKeys<Shapes> ? HeldAt<Shapes, K> : WholeStrings<Shape[K]>;
};

/** To be far from a shape is to differ at many keys, so where many are shared the other keys add nothing. */
type DifferingFromLarge<Shapes> =
  IsFew<SharedKeys<Shapes>> extends false
    ? DifferingFromMany<Shapes, SharedKeys<Shapes>>
    : IsFew<Shapes> extends true
      ? DifferingFromMany<Shapes, DemandedKeys<Shapes>>
      : DifferingFromMany<Shapes, PopularKeys<Shapes>> | FarFrom<Shapes>;

/** One member for each key, so that the size is a sum and not a product. */
type DifferingFromMany<Shapes, Key> = Key extends PropertyKey
  ? NotHolding<Key, HeldAt<Shapes, Key>> &
      (Key extends SharedKeys<Shapes> ? unknown : FarFrom<NotDemanding<Shapes, Key>>)
  : never;

/** Each key costs a pass over the shapes, so of many keys only those of many shapes are worth it. */
type PopularKeys<Shapes, Key = DemandedKeys<Shapes>> =
  IsFew<Key> extends true
    ? Key
    : Key extends PropertyKey
      ? IsFew<Holders<Shapes, Key>> extends true
        ? never
        : Key
      : never;

type FarFrom<Shapes> = [Shapes] extends [never]
  ? unknown
  : DifferingInAll<Shapes, 'methods'> | DifferingInAll<Shapes, 'fields'>;

type DifferingInAll<Shapes, Sort> = [Unmarked<Shapes>] extends [never]
  ? { [K in keyof OptionalMarks<MarksOf<Shapes, Sort>>]: Missing<WholeStrings<HeldAt<Shapes, K>>> }
  : never;
