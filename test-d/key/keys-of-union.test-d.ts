import { expectTypeOf } from 'expect-type';
import type { KeysOfUnion } from 'type-lattice';

expectTypeOf<KeysOfUnion<{ a: 1; b?: 1 } | { a: 1; 0: 1 } | undefined>>().toEqualTypeOf<'a' | 'b' | 0>();
expectTypeOf<KeysOfUnion<{ a: 1 } | Record<number, 1>>>().toEqualTypeOf<'a' | number>();
expectTypeOf<KeysOfUnion<Record<string, 1>>>().toEqualTypeOf<string>();

expectTypeOf<KeysOfUnion<any>>().toEqualTypeOf<PropertyKey>();
expectTypeOf<KeysOfUnion<never>>().toBeNever();
expectTypeOf<KeysOfUnion<unknown>>().toBeNever();

const widen = <T>(key: keyof T): KeysOfUnion<T> => key;
const named = <T extends { a: 1 }>(): KeysOfUnion<T> => 'a';
type Flags<T> = Record<KeysOfUnion<T>, boolean>;
