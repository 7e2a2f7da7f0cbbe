import type { OnceKnown } from '../internal/generic/once-known.js';
import type { PlainList } from '../internal/list/plain-list.js';
import type { DecimalDigit, ReadCount } from '../internal/number/read-number.js';
import type { BlankTuple } from './internal/blank-tuple.js';
import type { ListForms, TooManyElements } from './internal/list-forms.js';

/**
 * A part of a tuple, as `Array.prototype.slice` gives it.
 *
 * @remarks
 * A negative position counts from the end, and a fraction is dropped. Unions give every result. The result is writable,
 * keeps the labels of a tuple with no optional or rest element, and drops a brand. It holds the slice of every value of
 * `T`: where a rest element or a plain `number` hides what is cut, it is an array.
 *
 * With an end or a negative start, a tuple that has optional elements may have 900 elements. Past that the result is a
 * {@link Violation}.
 *
 * @typeParam T - The tuple or array type.
 * @typeParam Start - The position of the first element. Left out, or `never`, it is 0.
 * @typeParam End - The position after the last element. Left out, or `never`, it is the length.
 *
 * @example
 * ```ts
 * import type { ArraySlice } from 'type-lattice';
 *
 * type Middle = ArraySlice<['a', 'b', 'c', 'd'], 1, -1>;
 * //=> ['b', 'c']
 * type Operands = ArraySlice<['sum', number, ...number[]], 1>;
 * //=> [number, ...number[]]
 * ```
 *
 * @see {@link ArrayTail}
 * @see {@link StringSlice}
 * @category Tuples
 */
export type ArraySlice<T extends readonly unknown[], Start extends number = never, End extends number = never> =
  T extends OnceKnown<Start | End>
    ? SliceAt<PlainList<T>, Position<Start, '0'>, Position<End, 'Infinity'>> extends infer Slice extends T[number][]
      ? Slice
      : T[number][] & TooManyElements
    : never;

/** The text of a position, or `number` if it is not known. */
type Position<N, Default> = [N] extends [never] ? Default : ReadCount<N>;

type SliceAt<T extends unknown[], Start, End> = Start extends string
  ? End extends string
    ? T extends Required<T>
      ? SliceForm<T, Start, End>
      : SliceWithOptionals<T, Start, End>
    : T[number][]
  : T[number][];

/** Optional elements stay optional if only the start is cut off. The result is `null` for a tuple that is too long. */
type SliceWithOptionals<T extends unknown[], Start, End> = [Start, End] extends [`${DecimalDigit}${string}`, 'Infinity']
  ? DropFirst<T, Start>
  : '900' extends keyof T
    ? null
    : SliceForm<ListForms<T>, Start, End>;

type SliceForm<T, Start, End> = T extends unknown[]
  ? Start extends `-${infer Count}`
    ? number extends T['length']
      ? SliceAfterRest<T, Count, End>
      : DropFirst<UpTo<T, End>, `${DropLast<T, Count>['length']}`>
    : DropFirst<UpTo<T, End>, Start>
  : never;

/** A slice of the last `Count` elements is known if they all follow the rest element, and it ends among them. */
type SliceAfterRest<T extends unknown[], Count, End> = [T, End] extends [
  [...unknown[], ...BlankTuple<Count>],
  'Infinity' | `-${string}`,
]
  ? UpTo<TakeLast<T, Count>, End>
  : T[number][];

type UpTo<T extends unknown[], End> = End extends 'Infinity'
  ? T
  : End extends `-${infer Count}`
    ? DropLast<T, Count>
    : TakeFirst<T, End>;

/** An index past every fixed position reads the rest element and whatever follows it. */
type DropFirst<T extends unknown[], Count> = Count extends keyof T
  ? T extends [...Partial<BlankTuple<Count>>, ...infer Rest]
    ? Rest
    : never
  : number extends T['length']
    ? T extends [...BlankTuple<Count>, ...infer Rest]
      ? Rest
      : T[9999][]
    : [];

type DropLast<T extends unknown[], Count> = T extends [...infer Rest, ...BlankTuple<Count>]
  ? Rest
  : number extends T['length']
    ? T[number][]
    : [];

/** A second rest element merges with the first, and with all that lies between them. */
type TakeFirst<T extends unknown[], Count> = number extends T['length']
  ? T extends [...BlankTuple<Count>, ...unknown[]]
    ? ElementsAt<T, BlankTuple<Count>>
    : [...T, ...never[]]
  : Count extends keyof T
    ? DropLast<T, `${DropFirst<T, Count>['length']}`>
    : T;

type ElementsAt<T, Blank extends unknown[]> = { [K in keyof Blank]: T[K & keyof T] };

type TakeLast<T, Count, Done extends unknown[] = []> = `${Done['length']}` extends Count
  ? Done
  : T extends [...infer Rest, infer Last]
    ? TakeLast<Rest, Count, [Last, ...Done]>
    : never;
