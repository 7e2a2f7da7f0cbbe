import { expectTypeOf } from 'expect-type';
import type { Exact } from 'type-lattice';
import type { A, AZ, Verdict } from './verdict.js';

type InList<Item> = Verdict<{ items: Item[] }, { items: A[] }>;
expectTypeOf<[InList<A>, InList<AZ>]>().toEqualTypeOf<['exact', 'z']>();
type AgainstList<Item> = Verdict<{ p: { items: AZ[] } }, { p: { items: Item[] } }>;
expectTypeOf<[AgainstList<AZ>, AgainstList<A>]>().toEqualTypeOf<['exact', 'z']>();

declare function save<T extends Exact<T, { colour: string; dark?: boolean }>>(theme: T): void;
<T extends Exact<T, { colour: string; dark?: boolean }>>(theme: T) => {
  theme.colour satisfies string;
  // @ts-expect-error the key may be absent
  theme.dark satisfies boolean;
  // @ts-expect-error there is no such key
  theme.drak;
  save(theme);
};

declare function saveAs<Shape>(): <T extends Exact<T, Shape>>(value: T) => void;
<Shape, T extends Exact<T, Shape>>(value: T) => saveAs<Shape>()(value);

// An argument with a method that uses `this`, or a callback with no annotation.
saveAs<{ hits: number; next(): number; on?: (by: number) => void }>()({
  hits: 1,
  next() {
    return this.hits;
  },
  on: (by) => by.toFixed(),
});

// A bound that waits holds for its own type and shape alone.
<T extends Exact<T, { a?: 1; b?: 1 }>>(value: T) =>
  // @ts-expect-error it may have `b`
  saveAs<{ a?: 1 }>()(value);
<T, U extends T>(exact: Exact<{ items: T[] }, { items: A[] }>) =>
  // @ts-expect-error `U` may have more keys
  exact satisfies Exact<{ items: U[] }, { items: A[] }>;
