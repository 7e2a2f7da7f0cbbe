import { expectTypeOf } from 'expect-type';
import type { Not, StringExcept, StringOtherThan, Violation } from 'type-lattice';

type Login = StringOtherThan<'root'> & StringOtherThan<`sys-${string}`>;
expectTypeOf<Extract<'root' | 'roots' | 'sys-log' | 'system' | '' | 1, Login>>().toEqualTypeOf<
  'roots' | 'system' | ''
>();
expectTypeOf<Extract<string, Login>>().toBeNever();
expectTypeOf<Extract<string, StringOtherThan<never>>>().toEqualTypeOf<string>();

// It is the strings of a `Not`, and takes a `StringExcept`.
(value: Extract<Not<'root'>, string> | StringExcept<'root'>): StringOtherThan<'root'> => value;
(value: StringOtherThan<'root' | 'admin'>): Not<'root'> => value;
// @ts-expect-error it may be 'admin'
(value: StringOtherThan<'root'>): StringOtherThan<'admin'> => value;
// @ts-expect-error the compiler does not look for the patterns inside it
(value: StringOtherThan<'root'>): StringExcept<'root'> => value;

// Generic code reads it as a string.
<Words extends string>(value: StringOtherThan<Words>): string => value;
// @ts-expect-error it may be among the words
<Words extends string>(): StringOtherThan<Words> => 'guest';

// What cannot be left out is named, and then no string fits.
expectTypeOf<StringOtherThan<`${string}.ts`>>().toEqualTypeOf<
  Violation<'only literals and prefix patterns can be left out', `${string}.ts`>
>();
expectTypeOf<Extract<'a' | 'a.ts', StringOtherThan<`${string}.ts`>>>().toBeNever();
