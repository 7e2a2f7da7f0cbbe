import { expectTypeOf } from 'expect-type';
import type { Compose, PartialApply, Pipe, TypeConstructor, Violation } from 'type-lattice';
import type { FiveHundred, Label, Length, Nullable, Same, Shout } from './constructors.js';

expectTypeOf<Pipe<1, []>>().toEqualTypeOf<1>();
expectTypeOf<Pipe<'a' | 'b', [Shout, Nullable, 'Array']>>().toEqualTypeOf<('a!' | 'b!' | null)[]>();
expectTypeOf<Pipe<[1, 2], readonly [Length, PartialApply<Label, ['n']>, Shout]>>().toEqualTypeOf<'n:2!'>();
expectTypeOf<Pipe<1, ['Set'] | ['Array']>>().toEqualTypeOf<Set<1> | 1[]>();

// The first step that does not fit is named.
expectTypeOf<Pipe<5, [Shout, 'Array']>>().toEqualTypeOf<
  Violation<'step 1 does not accept its input', { step: Shout; input: 5 }>
>();
expectTypeOf<Pipe<'a', [Shout, Nullable, Shout, Length]>>().toEqualTypeOf<
  Violation<'step 3 does not accept its input', { step: Shout; input: 'a!' | null }>
>();
expectTypeOf<Pipe<5, [Shout | 'Set']>>().toEqualTypeOf<
  Violation<'step 1 does not accept its input', { step: Shout | 'Set'; input: 5 }>
>();
expectTypeOf<Pipe<'a', [Shout, 'Map']>>().toEqualTypeOf<
  Violation<'step 2 must take one argument', { step: 'Map'; input: 'a!' }>
>();
expectTypeOf<Pipe<1, [Compose<Shout, 'Set'>, 'Array']>>().toEqualTypeOf<
  Violation<'step 1 failed: argument out of bounds', { step: Compose<Shout, 'Set'>; input: 1 }>
>();

expectTypeOf<Pipe<1, 'Set'[]>>().toEqualTypeOf<Violation<'must be a tuple of fixed length', 'Set'[]>>();
// @ts-expect-error a step cannot be optional
type Optional = Pipe<1, ['Set' | undefined]>;
// @ts-expect-error not a constructor
type Misspelt = Pipe<1, ['Arary']>;

expectTypeOf<Pipe<any, [Same, 'Set']>>().toEqualTypeOf<Set<any>>();
expectTypeOf<Pipe<never, [Same, Shout, 'Set']>>().toEqualTypeOf<Set<never>>();
expectTypeOf<Pipe<unknown, [Same, 'Set']>>().toEqualTypeOf<Set<unknown>>();
expectTypeOf<Pipe<unknown, [Shout]>>().toEqualTypeOf<
  Violation<'step 1 does not accept its input', { step: Shout; input: unknown }>
>();
expectTypeOf<Pipe<1, any>>().toBeAny();
expectTypeOf<Pipe<1, never>>().toBeNever();

const wrap = <T>(value: T): Pipe<T, ['Array', 'Promise']> => Promise.resolve([value]);
type Twice<Value, F extends TypeConstructor> = Pipe<Value, [F, F]>;
expectTypeOf<Twice<'a', Shout>>().toEqualTypeOf<'a!!'>();

expectTypeOf<Pipe<1, FiveHundred<Nullable>>>().toEqualTypeOf<1 | null>();
expectTypeOf<Pipe<1, FiveHundred<'Array'>>['length']>().toEqualTypeOf<number>();
expectTypeOf<Pipe<1, [...FiveHundred<Same>, Same]>>().toEqualTypeOf<Violation<'more than 500 elements', 501>>();
