import { expectTypeOf } from 'expect-type';
import type { SingleKeyObject, Violation } from 'type-lattice';
import { some } from '../support.js';

declare function sortBy<T>(order: SingleKeyObject<T>): T;
declare const secret: unique symbol;
type Refused<Keys> = Violation<'must have exactly one key', Keys>;

expectTypeOf(sortBy({ name: 1 })).toEqualTypeOf<{ name: number }>();
sortBy({ [secret]: 1 });
sortBy({ 0: 1 });
// @ts-expect-error two keys
sortBy({ name: 1, age: 1 });
// @ts-expect-error no key
sortBy({});
// @ts-expect-error any number of keys
sortBy(some<Record<string, 1>>());
// @ts-expect-error one member has two keys
sortBy(some<{ a: 1 } | { b: 1; c: 1 }>());

expectTypeOf<SingleKeyObject<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<{ a: 1 } | { b: 2 }>();
expectTypeOf<SingleKeyObject<{ a: 1; b: 2 }>>().toEqualTypeOf<Refused<'a' | 'b'>>();
expectTypeOf<SingleKeyObject<any>>().toBeAny();
expectTypeOf<SingleKeyObject<never>>().toBeNever();
expectTypeOf<SingleKeyObject<unknown>>().toEqualTypeOf<Refused<never>>();
