import { expectTypeOf } from 'expect-type';
import type {
  Not,
  NotAny,
  OneOf,
  OpenUnion,
  OpenUnionInput,
  StringExcept,
  Unlike,
  WithRest,
  Without,
} from 'type-lattice';

type Id = { id: number };
type Add = { op: 'add'; arg: number };

// An alias that is instantiated later gives the direct result.
type Later<T, Word extends string> = [
  Not<T>,
  Not<T[]>,
  Not<{ a: T }>,
  Not<{ a?: T } | { b: Word }>,
  NotAny<T>,
  NotAny<T[]>,
  Unlike<{ a: T }, { a: 1 }>,
  Unlike<[1], [T]>,
  Unlike<() => T, () => 1>,
  OneOf<{ a: T } | Record<Word, 1>>,
  Without<Record<Word, T>>,
  StringExcept<`${Word}s`>,
  WithRest<Record<Word, T>, 1>,
  OpenUnion<{ op: Word; arg: T }, 'op'>,
  OpenUnionInput<{ op: Word; arg: T }, Add, 'op'>,
];
type Direct = [
  Not<null>,
  Not<null[]>,
  Not<{ a: null }>,
  Not<{ a?: null } | { b: 'add' }>,
  unknown,
  unknown,
  unknown,
  unknown,
  unknown,
  OneOf<{ a: null } | Record<'add', 1>>,
  Without<Record<'add', null>>,
  StringExcept<'adds'>,
  WithRest<Record<'add', null>, 1>,
  OpenUnion<{ op: 'add'; arg: null }, 'op'>,
  OpenUnionInput<{ op: 'add'; arg: null }, Add, 'op'>,
];
type Differing<Left extends unknown[], Right extends unknown[]> = {
  [I in keyof Left]: [Left[I], Right[I & keyof Right]] extends [Right[I & keyof Right], Left[I]] ? never : I;
}[number];
expectTypeOf<Differing<Later<null, 'add'>, Direct>>().toBeNever();
expectTypeOf<Later<1, 'a'>[6 | 7 | 8]>().toHaveProperty('~violation');
expectTypeOf<Later<any, 'a'>[4]>().toBeNever();
// @ts-expect-error an X, whose key turns out to be any
({ a: JSON.parse('1') }) satisfies Later<any, 'a'>[2];
// @ts-expect-error an X, whose key turns out to admit undefined
({ a: undefined }) satisfies Later<undefined, 'a'>[2];

// A body reads what is promised, and no more.
<Word extends string>(name: StringExcept<Word>) => {
  name.length satisfies number;
  // @ts-expect-error it may be left out
  'guest' satisfies typeof name;
};
<Known extends Id>(row: WithRest<Known, string>) => {
  row satisfies Known;
  row.id satisfies number;
  // @ts-expect-error it may be a known key
  row.name;
};
<Rest>(row: WithRest<Id, Rest>): [number, Rest] => [row.id, row.name!];
<T>(value: OneOf<{ a: T } | { b: 1 }>): T | undefined => value.a;
<T>(message: OpenUnion<{ op: 'put'; arg: T }, 'op', { arg: null }, { anyTag: true }>): T | null => message.arg;
<T extends OpenUnionInput<T, Add, 'op', { arg: string }>>(message: T) => {
  message.arg satisfies string | number;
  // @ts-expect-error no such key
  message.agr;
};
<A extends Unlike<A, Id>, B extends NotAny<B>, C extends Without<Id>>(unlike: A, known: B, without: C) => {
  // @ts-expect-error it may be null
  unlike satisfies {};
  // @ts-expect-error it may be null
  known satisfies {};
  // @ts-expect-error no such key
  without.name;
};

// A caller forwards it, to a generic function or a plain one.
declare function greet<Name extends StringExcept<'root'>>(name: Name): Name;
declare function log(name: StringExcept<'root'>): void;
declare function keep(value: Not<'root'>): void;
<Name extends StringExcept<'root' | 'admin'>>(name: Name) => [greet(name), log(name), keep(name)];
<T extends Not<'root' | Date>>(value: T) => keep(value);
// @ts-expect-error it may be 'root'
<Name extends StringExcept<'admin'>>(name: Name) => log(name);
// @ts-expect-error it may be 'root'
<Name extends StringExcept<'roots'>>(name: Name) => log(name);
declare function other<Word extends string>(word: Word, name: StringExcept<Word>): void;
<Word extends string>(word: Word, name: StringExcept<Word>) => other(word, name);
// @ts-expect-error a narrower word leaves out less
<Word extends string, Few extends Word>(name: StringExcept<Few>): StringExcept<Word> => name;
declare function save<Known extends object, Rest>(known: Known, rest: Rest, row: WithRest<Known, Rest>): void;
<Known extends object, Rest>(known: Known, rest: Rest, row: WithRest<Known, Rest>) => save(known, rest, row);
declare function pick<Union>(members: Union, value: OneOf<Union>): void;
<Union>(members: Union, value: OneOf<Union>) => pick(members, value);
declare function strip<Shape extends object>(shape: Shape, value: Without<Shape>): void;
<Shape extends object>(shape: Shape, value: Without<Shape>) => strip(shape, value);
