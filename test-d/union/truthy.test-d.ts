import { expectTypeOf } from 'expect-type';
import type { Truthy } from 'type-lattice';
import { some } from '../support.js';

enum Level {
  Low,
  High,
}
type Branded<T> = T & { readonly brand: 'Branded' };

expectTypeOf<Truthy<false | 0 | -0 | 0n | '' | null | undefined | void>>().toBeNever();
expectTypeOf<Truthy<boolean | 0 | 1 | '' | '0' | 1n>>().toEqualTypeOf<true | 1 | '0' | 1n>();
expectTypeOf<Truthy<string | number | null>>().toEqualTypeOf<string | number>();
expectTypeOf<Truthy<{ id: 1 } | [] | undefined>>().toEqualTypeOf<{ id: 1 } | []>();
expectTypeOf<Truthy<Level>>().toEqualTypeOf<Level.High>();
expectTypeOf<Truthy<Branded<'' | 'a'>>>().toEqualTypeOf<Branded<'a'>>();
expectTypeOf<Truthy<any>>().toBeAny();
expectTypeOf<Truthy<never>>().toBeNever();
expectTypeOf<Truthy<unknown>>().toEqualTypeOf<{}>();

function generic<T, Row extends { id: number } | null>(value: Truthy<T | undefined>, row: Truthy<Row>) {
  value satisfies T;
  value satisfies NonNullable<T>;
  row.id satisfies number;
  // @ts-expect-error a T may be falsy
  some<T>() satisfies Truthy<T>;
}
