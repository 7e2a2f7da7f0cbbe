import { expectTypeOf } from 'expect-type';
import type { Merge } from 'type-lattice';
import { some } from '../support.js';

expectTypeOf<Merge<{ readonly a: 1; b?: 2; c: 3 }, { c: 4; d?: 5 }>>().toEqualTypeOf<{
  readonly a: 1;
  b?: 2;
  c: 4;
  d?: 5;
}>();
expectTypeOf<Merge<{ readonly a?: 1; b: 2 }, { a: 3; readonly b?: 4 }>>().toEqualTypeOf<{ a: 3; readonly b?: 4 }>();
expectTypeOf<Merge<{ a: { x: 1 } }, { a: { y: 2 } }>>().toEqualTypeOf<{ a: { y: 2 } }>();
expectTypeOf<Merge<{}, { a?: 1 }>>().toEqualTypeOf<{ a?: 1 }>();
expectTypeOf<Merge<{ a: 1 } | { b: 2 }, { a: 3 } | { c: 4 }>>().toEqualTypeOf<
  { a: 3 } | { a: 1; c: 4 } | { b: 2; a: 3 } | { b: 2; c: 4 }
>();
expectTypeOf<Merge<{ a: 1 }, { a: 2 } | undefined>>().toEqualTypeOf<{ a: 1 } | { a: 2 }>();
expectTypeOf<Merge<null, { a: 2 }>>().toEqualTypeOf<{ a: 2 }>();

// An index signature replaces index signatures only.
expectTypeOf<Merge<{ [key: string]: unknown; a: 1; b: 2 }, { a: 3 }>>().toEqualTypeOf<{
  [key: string]: unknown;
  a: 3;
  b: 2;
}>();
expectTypeOf<Merge<{ [key: string]: unknown; a: 1; b: 2 }, { [key: string]: number; a: 3 }>['b']>().toEqualTypeOf<2>();
expectTypeOf<Merge<{ [key: number]: string; a: 1 }, Record<string, number>>>().toEqualTypeOf<{
  [key: string]: number;
  a: 1;
}>();

// One property, written in two ways.
enum Letter {
  A = 'a',
}
expectTypeOf<Merge<{ 404: 1 }, { '404': 2 }>[404]>().toEqualTypeOf<2>();
expectTypeOf<Merge<{ '404': 1 }, { 404: 2 }>[404]>().toEqualTypeOf<2>();
expectTypeOf<Merge<{ a: 1 }, Record<Letter, 2>>['a']>().toEqualTypeOf<2>();
expectTypeOf<Merge<Record<Letter, 1>, { a: 2 }>['a']>().toEqualTypeOf<2>();
expectTypeOf<Merge<{ 1: 1 }, { '1.0': 2 }>>().toEqualTypeOf<{ 1: 1; '1.0': 2 }>();

expectTypeOf<Merge<any, { a: 1 }>>().toBeAny();
expectTypeOf<Merge<{ a: 1 }, any>>().toBeAny();
expectTypeOf<Merge<never, { a: 1 }>>().toBeNever();
expectTypeOf<Merge<{ a: 1 }, never>>().toBeNever();
expectTypeOf<Merge<unknown, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Merge<{ a: 1 }, unknown>>().toEqualTypeOf<{ a: 1 }>();

const merge = <Left extends object, Right extends object>(left: Left, right: Right) =>
  ({ ...left, ...right }) as Merge<Left, Right>;
expectTypeOf(merge({ a: 1, b: 1 }, { a: '' })).toEqualTypeOf<{ b: number; a: string }>();
const stamp = <T extends object>(value: T) => ({ ...value, at: 0 }) as Merge<T, { at: number }>;
const read = <T extends { a: 1 }>(both: Merge<{ z: 2 }, T>): [1, 2] => [both.a, both.z];

// An interface may extend the result, and refer to itself through it.
interface Tree extends Merge<{ id: number; name: string }, { id: string }> {
  parent?: Merge<Tree, { depth: number }>;
}
expectTypeOf(some<Tree>().parent?.parent?.id).toEqualTypeOf<string | undefined>();

// A narrower index signature leaves a wider one.
expectTypeOf<Merge<Record<string, 1>, Record<number, 1>>[string]>().toEqualTypeOf<1>();
