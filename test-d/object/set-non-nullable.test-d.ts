import { expectTypeOf } from 'expect-type';
import type { SetNonNullable } from 'type-lattice';

type Row = { readonly a: 1 | null; b?: 2 | null; c: 3 | undefined };

expectTypeOf<SetNonNullable<Row>>().toEqualTypeOf<{ readonly a: 1; b?: 2; c: 3 }>();
expectTypeOf<SetNonNullable<Row, 'a'>>().toEqualTypeOf<{ readonly a: 1; b?: 2 | null; c: 3 | undefined }>();
expectTypeOf<SetNonNullable<Row, never>>().toEqualTypeOf<Row>();
expectTypeOf<SetNonNullable<{ a: 1 | null } | { b: 2 | null } | null>>().toEqualTypeOf<{ a: 1 } | { b: 2 } | null>();
expectTypeOf<SetNonNullable<{ [key: string]: 1 | null; a: 1 | null }>>().toEqualTypeOf<{ [key: string]: 1; a: 1 }>();
expectTypeOf<SetNonNullable<{ a: any; b: unknown; c: null }>>().toEqualTypeOf<{ a: any; b: {}; c: never }>();
expectTypeOf<SetNonNullable<readonly [1 | null, 2 | null], 0>>().toEqualTypeOf<readonly [1, 2 | null]>();
expectTypeOf<SetNonNullable<[1 | null, 2 | null], '1'>>().toEqualTypeOf<[1 | null, 2]>();
expectTypeOf<SetNonNullable<(1 | null)[]>>().toEqualTypeOf<1[]>();
// @ts-expect-error no such key
type Typo = SetNonNullable<Row, 'd'>;

expectTypeOf<SetNonNullable<any>>().toEqualTypeOf<{ [key: string]: any }>();
expectTypeOf<SetNonNullable<never>>().toBeNever();
expectTypeOf<SetNonNullable<unknown>>().toEqualTypeOf<{}>();

declare function isSet<T, Key extends keyof T>(value: T, key: Key): value is SetNonNullable<T, Key>;
const read = <T extends Row>(row: SetNonNullable<T, 'a'>): 1 => row.a;
