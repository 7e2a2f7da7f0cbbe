import type { DeepOptions, LeafUnder } from '../core/deep-options.js';
import type { IsEqual } from '../core/is-equal.js';
import type { Kind, TypeConstructor } from './kind.js';
import type { PresentValue } from './map-values.js';
import type { UnaryConstructor } from './params.js';
import type { TypeList } from './slots.js';

/**
 * Applies a constructor to every leaf of a type, and keeps the shape around the leaves.
 *
 * @remarks
 * The leaves are those of {@link DeepPartial}, with `any`, `unknown` and `object`. The leaves of one union go to the
 * constructor together, so `boolean` and `string | null` each give one result. As in {@link MapValues}, the constructor
 * does not see that a property is optional.
 *
 * Arrays, tuples, sets, maps and promises keep their shape, and a map keeps its keys. A recursive type is mapped as far
 * as it is read, so there is no limit on depth. A tuple that holds tuples more than six deep, as a recursive one does,
 * becomes an array with those positions and that length.
 *
 * Annotate an exported value whose type is mapped from a recursive one. In a declaration file, the compiler writes
 * `any` where an inferred type refers to itself.
 *
 * @typeParam T - The type to transform.
 * @typeParam F - A constructor of one argument.
 * @typeParam Options - `{ leaf: Money }` takes more types whole.
 *
 * @example
 * ```ts
 * import type { Constant, DeepMapValues } from 'type-lattice';
 *
 * type Order = { due: Date; lines: { sku: string; note?: string }[] };
 *
 * type Touched = DeepMapValues<Order, Constant<boolean>>;
 * //=> { due: boolean; lines: { sku: boolean; note?: boolean }[] }
 * ```
 *
 * @see {@link MapValues} for one level, and {@link LeafRegistry} to add leaves for a whole project.
 *
 * @category Kinds
 */
export type DeepMapValues<
  T,
  F extends UnaryConstructor<F>,
  Options extends DeepOptions<Options> = {},
> = unknown extends T ? Kind<F, T> : MapLeaves<LeafMembers<T, Options>, F> | MapBranches<T, F, Options>;

type LeafMembers<T, Options> = T extends LeafUnder<Options> ? T : IsEqual<T, object> extends true ? T : never;

type MapLeaves<Leaves, F extends TypeConstructor> = [Leaves] extends [never] ? never : Kind<F, Leaves>;

// The compiler leaves the `X` of `Set<X>` or `X[]` until it is needed, which is what lets a type hold itself.
type MapBranches<T, F extends TypeConstructor, Options extends DeepOptions<Options>> = T extends unknown
  ? [LeafMembers<T, Options>] extends [never]
    ? T extends TypeList | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Promise<unknown>
      ? MapContents<T, F, Options> & MapOwnMembers<T, F, Options>
      : { [Key in keyof T]: DeepMapValues<Required<T>[Key], F, Options> }
    : never
  : never;

type MapContents<T, F extends TypeConstructor, Options extends DeepOptions<Options>> = T extends TypeList
  ? MapList<T, F, Options>
  : T extends ReadonlyMap<infer Key, infer Value>
    ? T extends Map<unknown, unknown>
      ? Map<Key, DeepMapValues<Value, F, Options>>
      : ReadonlyMap<Key, DeepMapValues<Value, F, Options>>
    : T extends ReadonlySet<infer Member>
      ? T extends Set<unknown>
        ? Set<DeepMapValues<Member, F, Options>>
        : ReadonlySet<DeepMapValues<Member, F, Options>>
      : T extends Promise<infer Value>
        ? Promise<DeepMapValues<Value, F, Options>>
        : never;

/** The members that a subclass or an intersection gave a container, or `unknown` if it has none. */
type MapOwnMembers<T, F extends TypeConstructor, Options extends DeepOptions<Options>> =
  keyof T extends StandardKeys<T>
    ? unknown
    : { [Key in keyof T as Exclude<Key, StandardKeys<T>>]: DeepMapValues<PresentValue<T, Key>, F, Options> };

type StandardKeys<Container> = Container extends TypeList
  ? keyof unknown[] | `${number}`
  : Container extends Promise<unknown>
    ? keyof Promise<unknown>
    : keyof (Container extends ReadonlyMap<unknown, unknown> ? Map<unknown, unknown> : Set<unknown>);

// A mapped type works out a tuple's elements at once, so it would never finish on a recursive tuple.
type MapList<T extends TypeList, F extends TypeConstructor, Options extends DeepOptions<Options>> =
  HasPositions<T> extends false
    ? T extends unknown[]
      ? DeepMapValues<T[number], F, Options>[]
      : readonly DeepMapValues<T[number], F, Options>[]
    : IsShallowTuple<T> extends true
      ? { [Key in keyof T]: DeepMapValues<PresentValue<T, Key>, F, Options> }
      : MapByPosition<T, F, Options>;

type MapByPosition<
  T extends TypeList,
  F extends TypeConstructor,
  Options extends DeepOptions<Options>,
> = (T extends unknown[] ? MappedElement<T, F, Options>[] : readonly MappedElement<T, F, Options>[]) & {
  [Key in keyof T as Extract<Key, `${number}` | 'length'>]: Key extends 'length'
    ? T[Key]
    : DeepMapValues<PresentValue<T, Key>, F, Options>;
};

type MappedElement<T extends TypeList, F extends TypeConstructor, Options extends DeepOptions<Options>> = {
  [Key in keyof T]: DeepMapValues<PresentValue<T, Key>, F, Options>;
}[number];

type HasPositions<List> = '0' extends keyof List
  ? true
  : List extends readonly [] | readonly [...unknown[], unknown]
    ? true
    : false;

/** Whether a tuple has no member of its own, and holds tuples at most six deep. */
type IsShallowTuple<T> =
  keyof T extends StandardKeys<T>
    ? [TuplesTwoDown<TuplesTwoDown<TuplesTwoDown<T>>>] extends [never]
      ? true
      : false
    : false;

type TuplesTwoDown<T> = HeldTuples<HeldTuples<T>>;
type HeldTuples<T> = T extends TypeList ? { [Key in keyof T]-?: TupleMembers<T[Key]> }[number] : never;
type TupleMembers<T> = unknown extends T
  ? never
  : T extends TypeList
    ? HasPositions<T> extends true
      ? T
      : never
    : never;
