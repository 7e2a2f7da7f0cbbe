import { expectTypeOf } from 'expect-type';
import type { Get, ValidPath, Violation } from 'type-lattice';
import { some } from '../support.js';
import { secret, type Bosses199, type Money, type Staff } from './fixtures.js';

type NoKey<Key> = string & Violation<'no such key', Key>;

declare function read<T, Path extends string>(from: T, path: ValidPath<Path, T>): Get<T, Path>;
declare function readAll<T, Path extends string>(from: T, ...paths: ValidPath<Path, T>[]): Get<T, Path>[];
declare function at<T, const Path extends readonly PropertyKey[]>(from: T, path: ValidPath<Path, T>): Get<T, Path>;
declare function write<T, Path extends string>(to: T, path: ValidPath<Path, T>, value: Get<T, Path>): void;
const staff = some<Staff>();

// A path that exists is itself, and any other is what was possible.
expectTypeOf<ValidPath<'team.0.id', Staff>>().toEqualTypeOf<'team.0.id'>();
expectTypeOf<ValidPath<'boss.x.id', Staff>>().toEqualTypeOf<'boss.id' | 'boss.boss' | 'boss.team' | NoKey<'x'>>();
expectTypeOf<ValidPath<'team.x', Staff>>().toEqualTypeOf<`team.${number}` | NoKey<'x'>>();
expectTypeOf<ValidPath<'id.x', Staff>>().toEqualTypeOf<NoKey<'x'>>();
expectTypeOf<ValidPath<'x', { a: 1; 'b.c': 2; [secret]: 3 }>>().toEqualTypeOf<'a' | NoKey<'x'>>();
expectTypeOf<ValidPath<'price.cents', { price: Money }, { leaf: Money }>>().toEqualTypeOf<NoKey<'cents'>>();

// Calls.
expectTypeOf(read(staff, 'id')).toEqualTypeOf<number>();
expectTypeOf(read(staff, `team.${some<number>()}.id`)).toEqualTypeOf<number | undefined>();
expectTypeOf(read(staff, some<'id' | 'team'>())).toEqualTypeOf<number | Staff[]>();
expectTypeOf(readAll(staff, 'id', 'team')).toEqualTypeOf<(number | Staff[])[]>();
write(staff, 'boss.id', 1);
// @ts-expect-error wrong value
write(staff, 'boss.id', 'one');
// @ts-expect-error no such key
read(staff, 'boss.name');
// @ts-expect-error an unfinished path
read(staff, 'boss.');
// @ts-expect-error one member of the union is wrong
read(staff, some<'id' | 'name'>());
// @ts-expect-error one argument is wrong
readAll(staff, 'id', 'name');
// @ts-expect-error any string may be wrong
read(staff, some<string>());
// @ts-expect-error the pattern among the hints must not let it in
read(some<Record<`${string}-id`, 1>>(), 'a.b-id');
// @ts-expect-error nor when the pattern was walked
read(some<Record<string, { a: 1 }>>(), some<`${string}.b.a`>());

// Tuples.
expectTypeOf(at(some<{ 'a.b': { c: 1 } }>(), ['a.b', 'c'])).toEqualTypeOf<1>();
expectTypeOf(at(staff, ['team', 0, 'id'])).toEqualTypeOf<number | undefined>();
expectTypeOf(at(some<{ [secret]: 1 }>(), [secret])).toEqualTypeOf<1>();
// @ts-expect-error no such key
at(staff, ['team', 0, 'name']);
// @ts-expect-error a number has no keys
at(staff, ['id', 'x']);
// @ts-expect-error one member of the union is wrong
at(staff, [some<'id' | 'name'>()]);
// @ts-expect-error no fixed length
at(staff, some<string[]>());

// Generic code forwards a path, and uses it as a string.
export function forward<T, Path extends string>(from: T, path: ValidPath<Path, T>): Get<T, Path> {
  expectTypeOf(path.split('.')).toEqualTypeOf<string[]>();
  return read(from, path);
}

// The limit.
expectTypeOf(read(staff, some<`${Bosses199}id`>())).toEqualTypeOf<number | undefined>();
// @ts-expect-error wrong at the last segment
read(staff, some<`${Bosses199}name`>());
// @ts-expect-error too many segments
read(staff, some<`${Bosses199}boss.id`>());

// any, never and unknown.
expectTypeOf<ValidPath<'a.b', any>>().toEqualTypeOf<'a.b'>();
expectTypeOf<ValidPath<'a', never>>().toEqualTypeOf<NoKey<'a'>>();
expectTypeOf<ValidPath<'a', unknown>>().toEqualTypeOf<NoKey<'a'>>();
expectTypeOf<ValidPath<any, Staff>>().toBeAny();
expectTypeOf<ValidPath<never, Staff>>().toBeNever();
expectTypeOf<ValidPath<unknown, Staff>>().toEqualTypeOf<Violation<'not a path', unknown>>();

// A generic path is forwarded to the same type and options, and to no others.
type Named = { id: 1; name: 'a' };
type Nameless = { id: 1 };
const same = <P extends string>(path: ValidPath<P, Named>): ValidPath<P, Named, {}> => path;
// @ts-expect-error it may be 'name'
const fewer = <P extends string>(path: ValidPath<P, Named>): ValidPath<P, Nameless> => path;
// @ts-expect-error although the two types are assignable both ways
const optional = <P extends string>(path: ValidPath<P, { id: 1; name?: 'a' }>): ValidPath<P, Nameless> => path;
// @ts-expect-error every path exists under `any`
const anything = <P extends string>(path: ValidPath<P, { id: any }>): ValidPath<P, Nameless> => path;
// @ts-expect-error it may enter the leaf
const leaf = <P extends string>(path: ValidPath<P, [Named]>): ValidPath<P, [Named], { leaf: Named }> => path;
// @ts-expect-error a supertype may lack the key
const wider = <T extends Base, Base>(path: ValidPath<'id', T>): ValidPath<'id', Base> => path;
