import { expectTypeOf } from 'expect-type';
import type { Super, Violation } from 'type-lattice';
import { some } from '../support.js';

expectTypeOf<Super<number, 1>>().toBeUnknown();
expectTypeOf<Super<1, number>>().toEqualTypeOf<Violation<'must be a supertype of', number>>();
expectTypeOf<Super<1 | 2 | 3, 1 | 2>>().toBeUnknown();
expectTypeOf<Super<1 | 3, 1 | 2>>().toEqualTypeOf<Violation<'must be a supertype of', 1 | 2>>();
expectTypeOf<Super<any, 1> | Super<1, 2>>().toBeUnknown();
expectTypeOf<Super<unknown, 1>>().toBeUnknown();
expectTypeOf<Super<1, never>>().toBeUnknown();
expectTypeOf<Super<1, any>>().toBeUnknown();
expectTypeOf<Super<never, 1>>().toEqualTypeOf<Violation<'must be a supertype of', 1>>();
expectTypeOf<Super<1, unknown>>().toEqualTypeOf<Violation<'must be a supertype of', unknown>>();

class Slot<T extends Super<T, null>> {
  constructor(public value: T) {}
  clear() {
    this.value = null as T;
  }
}
expectTypeOf(new Slot(some<string | null>()).value).toEqualTypeOf<string | null>();
// @ts-expect-error cannot hold null
new Slot('a');
class Named<T extends Super<T, null>> extends Slot<T> {}
// @ts-expect-error the bound is not repeated
class Loose<T> extends Slot<T> {}

// In a callback's parameter.
declare function listen<E extends Super<E, KeyboardEvent>>(handler: (event: E) => void): E;
expectTypeOf(listen((event: UIEvent) => event)).toEqualTypeOf<UIEvent>();
// @ts-expect-error beside the bound
listen((event: MouseEvent) => event);

// With a type parameter as the bound.
interface List<T> {
  widen<U extends Super<U, T>>(): List<U>;
  first: T;
}
expectTypeOf(some<List<1>>().widen<number>().first).toBeNumber();
// @ts-expect-error narrower
some<List<number>>().widen<1>();
<T>(list: List<T>) => [list.widen<T>(), list.widen<T | null>()];
