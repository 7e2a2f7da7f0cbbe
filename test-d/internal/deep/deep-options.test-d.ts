import { expectTypeOf } from 'expect-type';
import type { DeepMerge, DeepNonNullable, DeepPartial, DeepReadonly, DeepRequired, DeepWritable } from 'type-lattice';

type Point = { x: number; y: number };
type Pair = [number, number];

// A leaf holds at any depth, in any container, and for its subtypes.
expectTypeOf<DeepPartial<{ a: Map<1, [Point][]> }, { leaf: Point }>>().toEqualTypeOf<{ a?: Map<1, [Point][]> }>();
expectTypeOf<DeepPartial<Point & { z: 1 }, { leaf: Point }>>().toEqualTypeOf<Point & { z: 1 }>();
expectTypeOf<DeepReadonly<[Point, Pair], { leaf: Point | Pair }>>().toEqualTypeOf<readonly [Point, Pair]>();
expectTypeOf<DeepPartial<{ due: Date }, { leaf: Point }>>().toEqualTypeOf<{ due?: Date }>();
expectTypeOf<DeepPartial<Point, { leaf: never }>>().toEqualTypeOf<Partial<Point>>();
expectTypeOf<DeepPartial<Point, { leaf?: Point }>>().toEqualTypeOf<Point>();
expectTypeOf<DeepPartial<Point, {}>>().toEqualTypeOf<Partial<Point>>();

// A user's alias can forward a leaf, or all the options.
type Keeping<T, Kept> = DeepPartial<T, { leaf: Kept }>;
type Draft<T, Options extends { leaf?: unknown }> = DeepReadonly<DeepPartial<T, Options>, Options>;
expectTypeOf<Keeping<{ at: Point }, Point>>().toEqualTypeOf<{ at?: Point }>();
expectTypeOf<Draft<{ at: Point }, { leaf: Point }>>().toEqualTypeOf<{ readonly at?: Point }>();

// A leaf that every object fits, which only such an alias lets in, is ignored.
expectTypeOf<Keeping<{ at: Point }, any>>().toEqualTypeOf<{ at?: Partial<Point> }>();
expectTypeOf<Keeping<{ at: Point }, {}>>().toEqualTypeOf<{ at?: Partial<Point> }>();
expectTypeOf<DeepPartial<{ at: Point }, any>>().toEqualTypeOf<{ at?: Partial<Point> }>();

// @ts-expect-error a misspelt option
type Misspelt = DeepPartial<Point, { leaves: Point }>;
// @ts-expect-error beside a right one
type Beside = DeepReadonly<Point, { leaf: Point; depth: 2 }>;
// @ts-expect-error a leaf in the place of the options
type Unwrapped = DeepWritable<Point, Point>;
// @ts-expect-error every object fits any
type Any = DeepRequired<Point, { leaf: any }>;
// @ts-expect-error and unknown
type Unknown = DeepNonNullable<Point, { leaf: unknown }>;
// @ts-expect-error and {}
type Empty = DeepMerge<Point, Point, { leaf: {} }>;
// @ts-expect-error and object, in a union too
type AnyObject = DeepPartial<Point, { leaf: Point | object }>;
// @ts-expect-error and a dictionary of anything
type Dictionary = DeepPartial<Point, { leaf: Record<string, unknown> }>;
