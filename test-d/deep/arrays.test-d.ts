import { expectTypeOf } from 'expect-type';
import type { DeepNullable, DeepPartial, DeepReadonly, DeepRequired, DeepSimplify, DeepWritable } from 'type-lattice';
import { some } from '../support.js';

type Row = { id: 1 };

// An array can be a leaf.
expectTypeOf<DeepPartial<{ rows: Row[] }, { leaf: Row[] }>>().toEqualTypeOf<{ rows?: Row[] }>();
expectTypeOf<DeepReadonly<[Row[], 2[]], { leaf: Row[] }>>().toEqualTypeOf<readonly [Row[], readonly 2[]]>();
expectTypeOf<DeepWritable<readonly 1[], { leaf: readonly number[] }>>().toEqualTypeOf<readonly 1[]>();
expectTypeOf<DeepSimplify<(Row & { b: 2 })[], Row[]>>().toEqualTypeOf<(Row & { b: 2 })[]>();

// A readonly one stays so.
expectTypeOf<DeepPartial<readonly Row[]>>().toEqualTypeOf<readonly { id?: 1 }[]>();
expectTypeOf<DeepRequired<readonly { id?: 1 }[]>>().toEqualTypeOf<readonly Row[]>();
expectTypeOf<DeepNullable<readonly 1[]>>().toEqualTypeOf<readonly (1 | null)[]>();

// These are assignable to and from an array, or have only its keys, and are more or less than one.
interface Rows extends Array<Row> {}
expectTypeOf<DeepPartial<Rows>>().toEqualTypeOf<{ id?: 1 }[]>();
expectTypeOf(some<DeepPartial<Row[] & { next?: Row }>>().next).toEqualTypeOf<{ id?: 1 } | undefined>();
expectTypeOf<DeepPartial<[Row?, ...Row[]]>>().toEqualTypeOf<[{ id?: 1 }?, ...{ id?: 1 }[]]>();
expectTypeOf<DeepPartial<[...Row[], 2]>>().toEqualTypeOf<[...{ id?: 1 }[], 2]>();
expectTypeOf<DeepPartial<{ [index: number]: Row }>>().toEqualTypeOf<{ [index: number]: { id?: 1 } }>();
