import type {
  ArrayIndices,
  ArrayReverse,
  ArraySlice,
  ArrayTail,
  Includes,
  IterableElement,
  LastArrayElement,
  TupleOf,
  TupleToObject,
  TupleToUnion,
  TypedArray,
  UnknownArray,
} from 'type-lattice';

export const tooLong: ArrayReverse<TupleOf<901, 1>> = [1];
export const pastTheEnd: ArrayIndices<['a']> = 1;
export const notTyped: TypedArray = [1];
export type NotAList = ArrayTail<'text'>;

type Call = [url: string, retries: number, signal?: Date];

export type HoverArrayIndices = ArrayIndices<['a']>;
export type HoverArrayReverse = ArrayReverse<readonly [string, ...Date[]]>;
export type HoverArraySlice = ArraySlice<Call, 1>;
export type HoverArrayTail = ArrayTail<Call>;
export type HoverIncludes = Includes<Call, string>;
export type HoverIterableElement = IterableElement<Map<string, Date>>;
export type HoverLastArrayElement = LastArrayElement<Date[]>;
export type HoverTupleToObject = TupleToObject<Call>;
export type HoverTupleToUnion = TupleToUnion<[string, Date]>;
export type HoverUnknownArray = UnknownArray;
