import { expectTypeOf } from 'expect-type';
import type { Kind, KindRegistry, Violation } from 'type-lattice';
import type { Result } from './constructors.js';

type Entries = KindRegistry<Date, 2, 3, 4>;

expectTypeOf<Entries['Identity']>().toEqualTypeOf<Date>();
expectTypeOf<Entries['Array']>().toEqualTypeOf<Date[]>();
expectTypeOf<Entries['ReadonlyArray']>().toEqualTypeOf<readonly Date[]>();
expectTypeOf<Entries['ArrayLike']>().toEqualTypeOf<ArrayLike<Date>>();
expectTypeOf<Entries['Set']>().toEqualTypeOf<Set<Date>>();
expectTypeOf<Entries['ReadonlySet']>().toEqualTypeOf<ReadonlySet<Date>>();
expectTypeOf<Entries['Map']>().toEqualTypeOf<Map<Date, 2>>();
expectTypeOf<Entries['ReadonlyMap']>().toEqualTypeOf<ReadonlyMap<Date, 2>>();
expectTypeOf<Entries['WeakSet']>().toEqualTypeOf<WeakSet<Date>>();
expectTypeOf<Entries['WeakMap']>().toEqualTypeOf<WeakMap<Date, 2>>();
expectTypeOf<Entries['WeakRef']>().toEqualTypeOf<WeakRef<Date>>();
expectTypeOf<Entries['Promise']>().toEqualTypeOf<Promise<Date>>();
expectTypeOf<Entries['PromiseLike']>().toEqualTypeOf<PromiseLike<Date>>();
expectTypeOf<Entries['PromiseSettledResult']>().toEqualTypeOf<PromiseSettledResult<Date>>();
expectTypeOf<Entries['Iterable']>().toEqualTypeOf<Iterable<Date>>();
expectTypeOf<Entries['Iterator']>().toEqualTypeOf<Iterator<Date>>();
expectTypeOf<Entries['IterableIterator']>().toEqualTypeOf<IterableIterator<Date>>();
expectTypeOf<Entries['Generator']>().toEqualTypeOf<Generator<Date, 2, 3>>();
expectTypeOf<Entries['AsyncIterable']>().toEqualTypeOf<AsyncIterable<Date>>();
expectTypeOf<Entries['AsyncIterator']>().toEqualTypeOf<AsyncIterator<Date>>();
expectTypeOf<Entries['AsyncIterableIterator']>().toEqualTypeOf<AsyncIterableIterator<Date>>();
expectTypeOf<Entries['AsyncGenerator']>().toEqualTypeOf<AsyncGenerator<Date, 2, 3>>();
expectTypeOf<Entries['test/Result']>().toEqualTypeOf<Result<Date, 2>>();

expectTypeOf<Kind<'Record', 'a' | 1, 2>>().toEqualTypeOf<{ a: 2; 1: 2 }>();
expectTypeOf<Kind<'Awaited', Promise<1>>>().toEqualTypeOf<1>();
expectTypeOf<Kind<'NonNullable', 1 | null>>().toEqualTypeOf<1>();
expectTypeOf<Kind<'Partial', { a: 1 }>>().toEqualTypeOf<{ a?: 1 }>();
expectTypeOf<Kind<'Readonly', { a: 1 }>>().toEqualTypeOf<{ readonly a: 1 }>();
expectTypeOf<Kind<'Required', { a?: 1 }>>().toEqualTypeOf<{ a: 1 }>();

// Entries with a bound.
expectTypeOf<Entries['Record']>().toEqualTypeOf<Violation<'not a property key', Date>>();
expectTypeOf<Kind<'WeakSet', string>>().toEqualTypeOf<Violation<'cannot be held weakly', string>>();
expectTypeOf<Kind<'WeakMap', Date | null, 1>>().toEqualTypeOf<Violation<'cannot be held weakly', Date | null>>();
expectTypeOf<Kind<'WeakRef', 1>>().toEqualTypeOf<Violation<'cannot be held weakly', 1>>();
const read = <Key extends string, Value>(record: Kind<'Record', Key, Value>, key: Key): Value => record[key];
const has = <Key extends object>(members: Kind<'WeakSet', Key>, key: Key): boolean => members.has(key);

expectTypeOf<KindRegistry<any, 1, 1, 1>['Identity']>().toBeAny();
expectTypeOf<KindRegistry<never, 1, 1, 1>['Set']>().toEqualTypeOf<Set<never>>();
expectTypeOf<KindRegistry<unknown, 1, 1, 1>['Set']>().toEqualTypeOf<Set<unknown>>();
