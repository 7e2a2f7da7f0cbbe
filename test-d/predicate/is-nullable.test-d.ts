import { expectTypeOf } from 'expect-type';
import type { IsNullable, IsOptional } from 'type-lattice';

type Answers<T> = [nullable: IsNullable<T>, optional: IsOptional<T>];

expectTypeOf<Answers<string | null>>().toEqualTypeOf<[true, false]>();
expectTypeOf<Answers<string | undefined>>().toEqualTypeOf<[false, true]>();
expectTypeOf<Answers<null | undefined>>().toEqualTypeOf<[true, true]>();
expectTypeOf<Answers<{ a?: null } | void>>().toEqualTypeOf<[false, false]>();
expectTypeOf<Answers<any>>().toEqualTypeOf<[true, true]>();
expectTypeOf<Answers<never>>().toEqualTypeOf<[false, false]>();
expectTypeOf<Answers<unknown>>().toEqualTypeOf<[false, false]>();
