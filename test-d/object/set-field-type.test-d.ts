import { expectTypeOf } from 'expect-type';
import type { SetFieldType } from 'type-lattice';

type Row = { readonly a: 1; readonly b?: 2; c?: 3 };
type Plain = { preservePropertyModifiers: false };

expectTypeOf<SetFieldType<Row, 'a' | 'b', 0>>().toEqualTypeOf<{ readonly a: 0; readonly b?: 0; c?: 3 }>();
expectTypeOf<SetFieldType<Row, 'a' | 'b', 0 | undefined, Plain>>().toEqualTypeOf<{
  a: 0 | undefined;
  b: 0 | undefined;
  c?: 3;
}>();
expectTypeOf<SetFieldType<{ a: 1; x: 1 } | { a?: 2 }, 'a', 0>>().toEqualTypeOf<{ a: 0; x: 1 } | { a?: 0 }>();
expectTypeOf<SetFieldType<{ [key: string]: unknown; a?: 1; b: 2 }, 'a', 0, Plain>>().toEqualTypeOf<{
  [key: string]: unknown;
  a: 0;
  b: 2;
}>();
expectTypeOf<SetFieldType<readonly [1, 2], 0, 0>>().toEqualTypeOf<readonly [0, 2]>();
expectTypeOf<SetFieldType<[1, 2?], 1, 0, Plain>>().toEqualTypeOf<[1, 0]>();
// @ts-expect-error no such key
type Typo = SetFieldType<Row, 'd', 0>;
// @ts-expect-error no such option
type Option = SetFieldType<Row, 'a', 0, { preserve: false }>;

expectTypeOf<SetFieldType<any, 'a', 0>>().toEqualTypeOf<{ [key: string]: any }>();
expectTypeOf<SetFieldType<never, 'a', 0>>().toBeNever();
expectTypeOf<SetFieldType<unknown, never, 0>>().toEqualTypeOf<{}>();
