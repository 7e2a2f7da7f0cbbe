import { expectTypeOf } from 'expect-type';
import type { DeepMerge, DeepNonNullable, DeepPartial, DeepReadonly, DeepRequired, DeepWritable } from 'type-lattice';
import { some } from '../support.js';

type Row = { readonly id: number; owner?: { name: string | null } };

// What the constraint promises can be read, and no more.
<T extends Row>(frozen: DeepReadonly<T>, full: DeepRequired<T>, draft: DeepWritable<T>, sure: DeepNonNullable<T>) => {
  frozen.id satisfies number;
  full.owner.name satisfies string | null;
  draft.id satisfies number;
  sure.owner?.name satisfies string | undefined;
  // @ts-expect-error there is no such key
  full.idd;
  // @ts-expect-error the name may be null
  full.owner.name satisfies string;
};

<T extends Row>(seen: DeepMerge<T, { seen: true; id: string }>, over: DeepMerge<{ id: string; page: 1 }, T>) => {
  seen.seen satisfies true;
  seen.id satisfies string;
  seen.owner?.name satisfies string | null | undefined;
  over.id satisfies number;
  // @ts-expect-error the override wins
  seen.id satisfies number;
  // @ts-expect-error there is no such key
  seen.idd;
  // @ts-expect-error T may have a page of its own
  over.page satisfies 1;
  // @ts-expect-error a merge is not its base
  seen satisfies T;
};
<T>(merged: DeepMerge<T, { seen: true }>) => merged.seen;

declare function merge<Base, Override>(base: Base, override: Override): DeepMerge<Base, Override>;
const markSeen = <T>(row: T): DeepMerge<T, { seen: boolean }> => merge(row, some<{ seen: boolean }>());
expectTypeOf(markSeen({ id: 1 })).toEqualTypeOf<{ id: number; seen: boolean }>();

// A patch beside the whole type widens nothing.
declare class Store<State> {
  state: State;
  put(next: State | DeepPartial<State>): void;
}
declare class RowStore extends Store<Row> {
  clear(): void;
}
declare function stateOf<State>(store: Store<State>): State;
expectTypeOf(stateOf(new RowStore())).toEqualTypeOf<Row>();
declare function either<State>(next: State | DeepPartial<State>): State;
expectTypeOf(either(some<Row>())).toEqualTypeOf<Row>();

// A transform of an object is one, and so with a list. Neither question leads the compiler down the containers.
<T extends object, List extends Row[]>() => {
  some<DeepPartial<T>>() satisfies object;
  some<DeepRequired<T>>() satisfies object;
  some<DeepReadonly<List>>() satisfies readonly unknown[];
  some<DeepWritable<List>>() satisfies unknown[];
  // @ts-expect-error a readonly list is no writable one
  some<DeepReadonly<List>>() satisfies unknown[];
  // @ts-expect-error an object need not be a list
  some<DeepPartial<T>>() satisfies readonly unknown[];
};
// @ts-expect-error a subtype may lack an optional key
<Wide, Narrow extends Wide>(full: DeepRequired<Narrow>): DeepRequired<Wide> => full;
