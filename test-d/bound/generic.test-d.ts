import { expectTypeOf } from 'expect-type';
import type { Between, Explicit, Including, Overlaps, Range, Super, Unspecified } from 'type-lattice';

type Id = { id: number };

// An alias that is instantiated later gives the direct result.
type Later<T> = [
  Super<T[], 1[]>,
  Super<{ a: T }, { a: 1 }>,
  Super<{ a: number }, { a: T }>,
  Between<[T], [1], [unknown]>,
  Between<Id, Id, { id: T }>,
  Overlaps<{ a: T }, { a: 1 | 2 }>,
  Overlaps<[1 | 2], [T]>,
  Overlaps<T, 1>,
  Explicit<T>,
  Explicit<{ '~unspecified': T }>,
  Range<{ a: T; b: T[] }, { a: T }>,
  Range<{ a: T & Id }, { a: T }>['a'],
];
expectTypeOf<Later<number>>().toEqualTypeOf<
  [
    unknown,
    unknown,
    unknown,
    [unknown],
    Id,
    unknown,
    unknown,
    unknown,
    unknown,
    unknown,
    { a: number; b?: number[] },
    number,
  ]
>();
expectTypeOf<Later<true>>().toEqualTypeOf<
  [
    Super<true[], 1[]>,
    Super<{ a: true }, { a: 1 }>,
    Super<{ a: number }, { a: true }>,
    Between<[true], [1], [unknown]>,
    Between<Id, Id, { id: true }>,
    Overlaps<{ a: true }, { a: 1 | 2 }>,
    Overlaps<[1 | 2], [true]>,
    Overlaps<true, 1>,
    unknown,
    Explicit<Unspecified>,
    { a: true; b?: true[] },
    true,
  ]
>();

// A body reads what the bound promises, and no more.
<T extends Between<T, Id & { name: string }, Id>>(row: T, included: Including<T, Id & { name: string }>) => {
  (row.id + included.id) satisfies number;
  // @ts-expect-error only the lower bound has it
  row.name;
  // @ts-expect-error only the lower bound has it
  included.name;
};
<T extends Super<T, Id>, U extends Overlaps<U, Id>>(above: T, beside: U) => {
  // @ts-expect-error it may be unknown
  above.id;
  // @ts-expect-error it may be unknown
  beside.id;
};
<Lower extends Id>(row: Range<Lower, Id>) => {
  row.id satisfies number;
  // @ts-expect-error no such key
  row.name;
};

// A caller forwards the bound, and both bounds prove the lower one.
declare function clear<T extends Super<T, null>>(value: T): void;
declare function within<T extends Between<T, null, string | null>>(value: T): void;
<T extends Between<T, null, string | null>>(value: T) => [clear(value), within(value)];
// @ts-expect-error another lower bound
<T extends Between<T, 'a', string | null>>(value: T) => clear(value);
// @ts-expect-error no upper bound
<T extends Super<T, null>>(value: T) => within(value);

// A type parameter overlaps what its bound is within.
declare function among<T, const U>(list: readonly T[], item: U & Overlaps<U, T>): boolean;
<Word extends string>(words: Word[], input: string | undefined) => among(words, input);
<Size extends 's' | 'm'>(words: string[], size: Size) => among(words, size);
<Wide, Narrow extends Wide>(list: Wide[], item: Narrow) => among(list, item);
// @ts-expect-error disjoint from the bound
<Word extends string>(words: Word[]) => among(words, 1);
// @ts-expect-error the keys may all be numbers
<Key extends string | number>(keys: Key[], input: string) => among(keys, input);
// @ts-expect-error no bound
<T>(list: T[], input: string) => among(list, input);
declare function mayBeText<T extends Overlaps<string, T>>(value: T): void;
<T extends Overlaps<string, T>>(value: T) => mayBeText(value);
