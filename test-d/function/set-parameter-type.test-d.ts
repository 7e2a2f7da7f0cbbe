import { expectTypeOf } from 'expect-type';
import type { SetParameterType, Tagged, Violation } from 'type-lattice';
import { some } from '../support.js';

type Fixed = (a: 1, b?: 2) => 0;
type Variadic = (this: Date, a: 1, b?: 2, ...c: 3[]) => 0;
type Args<F extends (...args: never) => unknown, New extends Record<number, unknown>> =
  SetParameterType<F, New> extends (...args: infer List) => unknown ? List : 'no function';
type Missing<Position> = Violation<'the function has no parameter at this position', Position>;
enum Slot {
  First,
}

expectTypeOf<SetParameterType<Fixed, { 1: 'y' }>>().toEqualTypeOf<(a: 1, b?: 'y') => 0>();
expectTypeOf<SetParameterType<Variadic, ['x']>>().toEqualTypeOf<(this: Date, a: 'x', b?: 2, ...c: 3[]) => 0>();
expectTypeOf<Args<Fixed, readonly ['x', 'y']>>().toEqualTypeOf<['x', 'y'?]>();
expectTypeOf<Args<Fixed, {}>>().toEqualTypeOf<Parameters<Fixed>>();
expectTypeOf<Args<(a: 1, b: 2) => 0, Record<number, 'x'>>>().toEqualTypeOf<['x', 'x']>();

// Every spelling of a position, and no tag.
expectTypeOf<Args<(a: 1, b: 2) => 0, { [Slot.First]: 'x'; '1': 'y' }>>().toEqualTypeOf<['x', 'y']>();
expectTypeOf<Args<(a: 1) => 0, Tagged<{ 0: 'x' }, 'Patch'>>>().toEqualTypeOf<['x']>();

// Rest parameters. type-fest #831: the other replacements do not leak into one.
expectTypeOf<Args<(a: 1, b: 2, ...c: 3[]) => 0, ['x', 'y']>>().toEqualTypeOf<['x', 'y', ...3[]]>();
expectTypeOf<Args<Variadic, { 1: 'y'; 2: 'z' }>>().toEqualTypeOf<[1, 'y'?, ...'z'[]]>();
expectTypeOf<Args<Variadic, ['x', ...'y'[]]>>().toEqualTypeOf<['x', ...'y'[]]>();
expectTypeOf<Args<(...all: [...1[], 2]) => 0, { 0: 'x' }>>().toEqualTypeOf<[...'x'[], 2]>();
expectTypeOf<SetParameterType<(...all: readonly 1[]) => 0, { 0: 'x' }>>().toEqualTypeOf<
  (...all: readonly 'x'[]) => 0
>();

// Unions.
expectTypeOf<SetParameterType<((a: 1) => 1) | ((a: 2) => 2), ['x']>>().toEqualTypeOf<
  ((a: 'x') => 1) | ((a: 'x') => 2)
>();
expectTypeOf<Args<(...all: [1] | [2, 3]) => 0, { 1: 'y' }>>().toEqualTypeOf<[1] | [2, 'y']>();
expectTypeOf<Args<(a: 1, b: 2) => 0, { 0: 'x' } | { 1: 'y' }>>().toEqualTypeOf<['x', 2] | [1, 'y']>();

expectTypeOf<SetParameterType<Fixed, { 2: 'z' }>>().toEqualTypeOf<Missing<'2'>>();
expectTypeOf<SetParameterType<Fixed, ['x', 'y', 'z']>>().toEqualTypeOf<Missing<'2'>>();
expectTypeOf<SetParameterType<Variadic, { 3: 'z' }>>().toEqualTypeOf<Missing<'3'>>();
expectTypeOf<SetParameterType<(...all: never) => 0, ['x']>>().toEqualTypeOf<Missing<'0'>>();
expectTypeOf<SetParameterType<Fixed, { length: 1 }>>().toEqualTypeOf<Missing<'length'>>();
expectTypeOf<SetParameterType<Fixed, ['x'] | { 2: 'z' }>>().toEqualTypeOf<Missing<'2'>>();
expectTypeOf<SetParameterType<Fixed, { a: 'x' }>>().toEqualTypeOf<Missing<'a'>>();

// `any`, `never` and `unknown`.
expectTypeOf<Args<(a: 1, b: 2, c: 3) => 0, [any, never, unknown]>>().toEqualTypeOf<[any, never, unknown]>();
expectTypeOf<SetParameterType<any, ['x']>>().toBeAny();
expectTypeOf<SetParameterType<never, ['x']>>().toBeNever();
// @ts-expect-error no function
type OfUnknown = SetParameterType<unknown, ['x']>;
// @ts-expect-error no positions
type ByUnknown = SetParameterType<Fixed, unknown>;

// Generic code.
type Later<T, New extends Record<number, unknown>> = [Args<(a: T, b: T) => 0, [T[]]>, Args<(a: T) => 0, New>];
expectTypeOf<Later<1, { 0: 2 }>>().toEqualTypeOf<[[1[], 1], [2]]>();
const keyed =
  <Key, Row>(rows: Map<Key, Row>): SetParameterType<(key: string) => Row | undefined, [Key]> =>
  (key) =>
    rows.get(key);
declare function byId<F extends (key: string) => Date>(f: F): SetParameterType<F, [number]>;
function generic<F extends (key: string) => Date>(f: F) {
  const forwarded: SetParameterType<F, [number]> = byId(f);
  forwarded(1) satisfies Date;
  // @ts-expect-error it takes a number
  forwarded('a');
  // @ts-expect-error another replacement
  some<SetParameterType<F, [1]>>() satisfies SetParameterType<F, [2]>;
}
