import { expectTypeOf } from 'expect-type';
import type { NonEmptyString } from 'type-lattice';
import { some } from '../support.js';
import type { Branded } from './support.js';

expectTypeOf<NonEmptyString<'a' | ' '>>().toEqualTypeOf<'a' | ' '>();
expectTypeOf<NonEmptyString<`id-${string}`>>().toEqualTypeOf<`id-${string}`>();
expectTypeOf<NonEmptyString<Branded<string>>>().toEqualTypeOf<Branded<string>>();
expectTypeOf<NonEmptyString<''>>().toBeNever();
expectTypeOf<NonEmptyString<'a' | ''>>().toBeNever();
expectTypeOf<NonEmptyString<Branded<''>>>().toBeNever();
expectTypeOf<NonEmptyString<Uppercase<string>>>().toBeNever();
expectTypeOf<NonEmptyString<any>>().toBeNever();
expectTypeOf<NonEmptyString<never>>().toBeNever();
// @ts-expect-error unknown is not a string
type OfUnknown = NonEmptyString<unknown>;

declare function named<Name extends string>(name: NonEmptyString<Name>): Name;
expectTypeOf(named('a')).toEqualTypeOf<'a'>();
// @ts-expect-error it is empty
named('');
// @ts-expect-error it may be empty
named(some<string>());
