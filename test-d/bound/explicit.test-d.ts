import { expectTypeOf } from 'expect-type';
import type { Explicit, Unspecified, Violation } from 'type-lattice';
import { some } from '../support.js';

expectTypeOf<Explicit<Unspecified>>().toEqualTypeOf<Violation<'a type argument must be written out', Unspecified>>();
expectTypeOf<Explicit<any>>().toBeUnknown();
expectTypeOf<Explicit<never>>().toBeUnknown();
expectTypeOf<Explicit<unknown>>().toBeUnknown();
expectTypeOf<Explicit<{}>>().toBeUnknown();
expectTypeOf<Explicit<Record<string, true>>>().toBeUnknown();

interface Store {
  read<T = Unspecified>(this: Explicit<T>, key: string, fallback?: NoInfer<T>): Promise<NoInfer<T>>;
  rows<Row extends { id: number } = { id: number } & Unspecified>(this: Explicit<Row>): NoInfer<Row>[];
}
const store = some<Store>();
expectTypeOf(store.read<1 | 2>('k')).toEqualTypeOf<Promise<1 | 2>>();
store.rows<{ id: 1 }>();
<T>() => store.read<T>('k');
<T>() => store.read<T[] | null>('k');
// @ts-expect-error not given
store.read('k');
// @ts-expect-error not taken from an argument
store.read('k', 1);
// @ts-expect-error not given, under a bound
store.rows();

declare class Channel<T = Unspecified> {
  constructor(name: string & Explicit<T>);
  last: NoInfer<T>;
}
expectTypeOf(new Channel<number>('a').last).toBeNumber();
<T>() => new Channel<T>('a');
// @ts-expect-error not given
new Channel('a');
