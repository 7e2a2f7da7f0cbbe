import { expectTypeOf } from 'expect-type';
import type { DeepMerge, DeepNonNullable, DeepPartial, DeepReadonly, DeepRequired, DeepWritable } from 'type-lattice';

type Transformed<T> =
  | DeepPartial<T>
  | DeepRequired<T>
  | DeepReadonly<T>
  | DeepWritable<T>
  | DeepNonNullable<T>
  | DeepMerge<{ other: 1 }, T>;

expectTypeOf<Transformed<FileList>>().toEqualTypeOf<FileList>();
expectTypeOf<Transformed<ArrayBufferView>>().toEqualTypeOf<ArrayBufferView>();
expectTypeOf<Transformed<BufferSource>>().toEqualTypeOf<BufferSource>();

// Data that resembles them is opened, and so is what programs pass partial mocks of.
interface Accessor extends ArrayBufferView {
  byteStride: number;
}
({ byteStride: 4 }) satisfies DeepPartial<Accessor>;
({ length: 1 }) satisfies DeepPartial<DOMRectList>;
({ item: {} }) satisfies DeepPartial<{ length: number; item: { id: 1 } }>;
({ aborted: true }) satisfies DeepPartial<AbortSignal>;
({ get: () => null }) satisfies DeepPartial<Headers>;
// @ts-expect-error a list of files is one value
({ length: 1 }) satisfies DeepPartial<FileList>;
