import { expectTypeOf } from 'expect-type';
import type { TypedArray } from 'type-lattice';
import { some } from '../support.js';

some<
  Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array | Uint32Array
>() satisfies TypedArray;
some<Float32Array | Float64Array | BigInt64Array | BigUint64Array>() satisfies TypedArray;
expectTypeOf<TypedArray[number]>().toEqualTypeOf<number | bigint>();
// @ts-expect-error it has no elements
some<DataView>() satisfies TypedArray;
// @ts-expect-error it is a plain array
some<number[]>() satisfies TypedArray;
