// tsd's own assertions, which also check the code of each error. They mean nothing under plain tsc.
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';
import type { DeepPartial, Exact, IntRange, Kind, Not, Range, Super, Unlike, Violation } from 'type-lattice';
import { some } from '../support.js';

expectAssignable<Not<PromiseLike<unknown>>>({ total: 1 });
expectNotAssignable<Not<PromiseLike<unknown>>>(Promise.resolve(1));

declare function register<Name extends string & Unlike<Name, 'root'>>(name: Name): Name;
expectType<'guest'>(register('guest'));
expectError(register('root'));

declare function clear<T extends Super<T, null>>(slot: { value: T }): T;
expectType<string | null>(clear(some<{ value: string | null }>()));
expectError(clear(some<{ value: string }>()));
expectType<Violation<'must be a supertype of', null>>(some<Super<string, null>>());

declare function save<T extends Exact<T, { id: number }>>(row: T): T;
expectType<{ id: 1 }>(save(some<{ id: 1 }>()));
expectError(save(some<{ id: 1; secret: 1 }>()));

expectType<{ id: number; title?: string }>(some<Range<{ id: number; title: string }, { id: number }>>());
expectType<{ net?: { port?: number } }>(some<DeepPartial<{ net: { port: number } }>>());
expectType<0 | 1 | 2>(some<IntRange<0, 3>>());
expectType<Map<string, Date>>(some<Kind<'Map', string, Date>>());
