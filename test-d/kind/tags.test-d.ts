// A tag is no property to map, and a key keeps its spelling.
import { expectTypeOf } from 'expect-type';
import type {
  Constant,
  DeepMapValues,
  FilterTuple,
  MapTuple,
  MapValues,
  Pipe,
  ReduceTuple,
  Tagged,
  UnwrapTagged,
  Violation,
} from 'type-lattice';
import { some } from '../support.js';
import type { Extends, Pair } from './constructors.js';

type Price = Tagged<{ cents: number }, 'Price'>;
type Sku = Tagged<string, 'Sku'>;
type Point = Tagged<[x: 1, y: 'b'], 'Point'>;
enum Column {
  Title = 'title',
}

expectTypeOf<MapValues<Price, 'Set'>['cents']>().toEqualTypeOf<Set<number>>();
expectTypeOf<MapValues<Price, 'Set'>['~tags']>().toEqualTypeOf<Price['~tags']>();
expectTypeOf<MapValues<{ price: Price }, 'Set'>>().toEqualTypeOf<{ price: Set<Price> }>();
expectTypeOf<MapValues<Tagged<Record<string, 1>, 'Stock'>, 'Set'>['nails']>().toEqualTypeOf<Set<1>>();
expectTypeOf<keyof DeepMapValues<{ id: 1; '~tags': { Row: never } }, 'Set'>>().toEqualTypeOf<'id'>();
expectTypeOf<DeepMapValues<Tagged<Price, 'Net'> | null, 'Set'>>().toEqualTypeOf<{ cents: Set<number> } | Set<null>>();
type StillTagged = Violation<'take the tags off first, with UnwrapTagged'>;
expectTypeOf<MapTuple<Point, 'Set'>[0 | 'length']>().toEqualTypeOf<StillTagged>();
expectTypeOf<MapValues<Sku, 'Set'>['length']>().toEqualTypeOf<StillTagged>();
expectTypeOf<MapTuple<UnwrapTagged<Point>, 'Set'>>().toEqualTypeOf<[Set<1>, Set<'b'>]>();

expectTypeOf<DeepMapValues<{ price: Price; sku: Sku; at: Point[] }, 'Set'>>().toEqualTypeOf<{
  price: { cents: Set<number> };
  sku: Set<Sku>;
  at: [Set<1>, Set<'b'>][];
}>();
expectTypeOf<DeepMapValues<Tagged<Set<1>, 'Seen'>, Constant<0>>>().toEqualTypeOf<Set<0>>();
expectTypeOf<DeepMapValues<Tagged<object, 'Handle'>, 'Set'>>().toEqualTypeOf<Set<Tagged<object, 'Handle'>>>();
expectTypeOf<DeepMapValues<[Price], 'Set', { leaf: Price }>>().toEqualTypeOf<[Set<Price>]>();

expectTypeOf<FilterTuple<Point, Extends<string>>>().toEqualTypeOf<['b']>();
expectTypeOf<FilterTuple<Tagged<[1, 'b', ...2[]], 'Row'>, Extends<number>>>().toEqualTypeOf<[1, ...2[]]>();
expectTypeOf<ReduceTuple<Point, Pair, 0>>().toEqualTypeOf<[[0, 1], 'b']>();
expectTypeOf<Pipe<1, Tagged<['Set', 'Array'], 'Steps'>>>().toEqualTypeOf<Set<1>[]>();

type Spelled = Record<Column | 200 | '404' | `data-${string}` | Sku, 1>;
expectTypeOf<keyof MapValues<Spelled, 'Set'>>().toEqualTypeOf<keyof Spelled>();
expectTypeOf<keyof DeepMapValues<Spelled, 'Set'>>().toEqualTypeOf<keyof Spelled>();
expectTypeOf<MapValues<Spelled, 'Set'>['title' | '200' | 404 | 'data-id' | Sku]>().toEqualTypeOf<Set<1>>();
expectTypeOf<DeepMapValues<Spelled, 'Set'>['title' | '200' | 404 | 'data-id' | Sku]>().toEqualTypeOf<Set<1>>();

// The look for tags does not get in the way of generic code.
type Later<T> = MapValues<T, 'Set'>;
expectTypeOf<Later<Price>>().toEqualTypeOf<MapValues<Price, 'Set'>>();
expectTypeOf<MapValues<any, 'Set'>['~tags' | 'id']>().toEqualTypeOf<Set<any>>();
function plain<T extends { id: 1 }, List extends 1[]>(all: MapValues<T, 'Array'>, list: MapTuple<List, 'Set'>) {
  const copy = { ...all };
  copy.id satisfies 1[];
  const longer: [0, ...MapTuple<List, 'Set'>] = [0, ...list];
  list.map((members) => members.size);
  some<(...sets: MapTuple<List, 'Set'>) => void>()(...list);
  some<keyof typeof all>() satisfies keyof T;
  some<keyof T>() satisfies keyof typeof all;
  some<{ [Key in keyof T]: Required<Pick<T, Key>>[Key][] }>() satisfies typeof all;
  for (const key in all) all[key] satisfies unknown[];
  all satisfies object;
  list satisfies readonly Set<1>[];
  some<(...sets: MapTuple<MapTuple<List, 'Set'>, 'Array'>) => void>();
}
