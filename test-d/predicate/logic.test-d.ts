import { expectTypeOf } from 'expect-type';
import type { And, If, Or } from 'type-lattice';

expectTypeOf<If<true, 1, 2>>().toEqualTypeOf<1>();
expectTypeOf<If<false, 1, 2>>().toEqualTypeOf<2>();
expectTypeOf<If<boolean, 1, 2>>().toEqualTypeOf<1 | 2>();
expectTypeOf<If<any, 1, 2>>().toEqualTypeOf<1 | 2>();
expectTypeOf<If<never, 1, 2>>().toEqualTypeOf<2>();
expectTypeOf<If<true, unknown, any>>().toBeUnknown();
expectTypeOf<If<false, any, never>>().toBeNever();

type AndEach<T extends boolean> = [And<T, true>, And<T, false>, And<T, boolean>, And<T, any>, And<T, never>];
expectTypeOf<AndEach<true>>().toEqualTypeOf<[true, false, boolean, boolean, false]>();
expectTypeOf<AndEach<false>>().toEqualTypeOf<[false, false, false, false, false]>();
expectTypeOf<AndEach<boolean>>().toEqualTypeOf<[boolean, false, boolean, boolean, false]>();
expectTypeOf<AndEach<any>>().toEqualTypeOf<AndEach<boolean>>();
expectTypeOf<AndEach<never>>().toEqualTypeOf<AndEach<false>>();

type OrEach<T extends boolean> = [Or<T, true>, Or<T, false>, Or<T, boolean>, Or<T, any>, Or<T, never>];
expectTypeOf<OrEach<true>>().toEqualTypeOf<[true, true, true, true, true]>();
expectTypeOf<OrEach<false>>().toEqualTypeOf<[true, false, boolean, boolean, false]>();
expectTypeOf<OrEach<boolean>>().toEqualTypeOf<[true, boolean, boolean, boolean, boolean]>();
expectTypeOf<OrEach<any>>().toEqualTypeOf<OrEach<boolean>>();
expectTypeOf<OrEach<never>>().toEqualTypeOf<OrEach<false>>();

// They nest in generic code.
type Either<A extends boolean, B extends boolean> = If<And<Or<A, B>, true>, 'some', 'none'>;
expectTypeOf<Either<false, true>>().toEqualTypeOf<'some'>();
expectTypeOf<Either<false, false>>().toEqualTypeOf<'none'>();

// @ts-expect-error unknown is not a condition
type IfUnknown = If<unknown, 1, 2>;
// @ts-expect-error unknown is not a condition
type AndUnknown = And<true, unknown>;
// @ts-expect-error unknown is not a condition
type OrUnknown = Or<unknown, true>;
