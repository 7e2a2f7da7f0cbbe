import { expectTypeOf } from 'expect-type';
import type { Exact, Violation } from 'type-lattice';
import { some } from '../support.js';
import type { A, AZ, Verdict } from './verdict.js';

expectTypeOf<Exact<{ a: 1 }, A>>().toEqualTypeOf<A>();
expectTypeOf<Exact<AZ, A>>().toEqualTypeOf<Violation<'unexpected key', 'z'> & Record<string, unknown>>();

// The extremes.
expectTypeOf<Exact<any, A>>().toBeNever();
expectTypeOf<Exact<any, string>>().toBeString();
expectTypeOf<Exact<any, any>>().toBeAny();
expectTypeOf<Exact<never, A>>().toEqualTypeOf<A>();
expectTypeOf<Exact<AZ, unknown>>().toBeUnknown();
expectTypeOf<Exact<AZ, any>>().toBeAny();
expectTypeOf<Verdict<unknown, A>>().toEqualTypeOf<'misfit'>();
expectTypeOf<Verdict<{ a: any }, A>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ p: any }, { p: A }>>().toEqualTypeOf<string | symbol>();
expectTypeOf<Verdict<{ p: never }, { p: A }>>().toEqualTypeOf<'exact'>();

// Keys.
expectTypeOf<Verdict<{ a: 'x' }, A>>().toEqualTypeOf<'misfit'>();
expectTypeOf<Verdict<{}, A>>().toEqualTypeOf<'misfit'>();
expectTypeOf<Verdict<{}, Partial<A>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ y: 1; z: 1 }, Partial<A>>>().toEqualTypeOf<'y' | 'z'>();
expectTypeOf<Verdict<A, {}>>().toEqualTypeOf<'a'>();
expectTypeOf<Verdict<{ a: 1; z?: 1 }, A>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ a: 1; z: undefined }, A>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ a: 1; z?: never }, A>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ a: 1; [Symbol.iterator]: 1 }, A>>().toEqualTypeOf<typeof Symbol.iterator>();
expectTypeOf<Verdict<{ '404': A }, { 404: A }>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ 404: AZ }, { '404': A }>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ p: { q: { r: AZ } } }, { p?: { q: { r: A } | null } }>>().toEqualTypeOf<'z'>();

expectTypeOf<Verdict<{ 1: 1; '01': 1 }, { 1: 1 }>>().toEqualTypeOf<'01'>();

// Index signatures.
expectTypeOf<Verdict<{ p: A; 1: A }, Record<string, A>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ p: AZ }, Record<string, A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<Record<string, AZ>, Record<string, A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<Record<string, number>, Partial<A>>>().toEqualTypeOf<string>();
expectTypeOf<Verdict<{ [k: string]: unknown; p: AZ }, { [k: string]: unknown; p: A }>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ 'x-id': 1; id: 1 }, Record<`x-${string}`, 1>>>().toEqualTypeOf<'id'>();

// Where any key passes.
expectTypeOf<Verdict<{ p: AZ; q: AZ; r: AZ }, { p: object; q: unknown; r: any }>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ p: HTMLAnchorElement; q: File }, { p: Element; q: Blob }>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ id: string & AZ; run: () => AZ }, { id: string; run: () => A }>>().toEqualTypeOf<'exact'>();

// Arrays, tuples and collections.
expectTypeOf<Verdict<{ a: 1 }[], readonly A[]>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<AZ[][], A[][]>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<readonly [A, AZ], readonly A[]>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<[AZ, A], [AZ, A?]>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<[AZ, AZ], [AZ, A?]>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<[AZ, AZ], [AZ, ...A[]]>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<[AZ, AZ], [...A[], AZ]>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<[A, A, AZ], [...A[], AZ]>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<A[] & { z: 1 }, A[]>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<Map<string, AZ>, ReadonlyMap<string, A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<Map<string, A>, ReadonlyMap<string, A>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Set<AZ>, Set<A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<Promise<AZ>, Promise<A>>>().toEqualTypeOf<'z'>();

// Unions: each member of T is exact to some one member of the shape.
type Figure = { kind: 'dot'; at: A } | { kind: 'box'; at: AZ; size: number };
expectTypeOf<Verdict<A | AZ, A>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<AZ | null, A | AZ | null>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ kind: 'dot'; at: A; size: 1 }, Figure>>().toEqualTypeOf<'size'>();
expectTypeOf<Verdict<{ kind: 'dot'; at: AZ }, Figure>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ a: 1; b: 1 }, A | { b: 1 }>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<Verdict<{ p: AZ; q: AZ }, { p: A; q: AZ } | { p: AZ; q: A }>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ k: 1 | 2; z: 1 }, { k: 1 } | { k: 2 }>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ k: 1 | 2 }, { k: 1 } | { k: 2 }>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ k: 1 | 2; z: 1 }, { k: 1 } | { k: 2 } | { k: 3; z: 1 } | Date>>().toEqualTypeOf<'z'>();

// Recursive types.
interface Tree {
  id: number;
  kids?: Tree[];
}
interface Bonsai {
  id: 1;
  kids: Bonsai[];
}
interface Grafted {
  id: 1;
  kids: { id: 1; kids: Grafted[]; z?: 1 }[];
}
type Json = string | number | null | Json[] | { [key: string]: Json };
type Nested = number | Nested[];
expectTypeOf<Verdict<Tree, Tree>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Bonsai, Tree>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Grafted, Tree>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ a: [1, { b: null }] } | Nested, Json>>().toEqualTypeOf<'exact'>();

// Ten entities that all refer to each other.
type Name = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Entity<Own, Id> = { id: Id; own: Own } & { [N in Name as `to${N}`]: Entity<N, Id>[] };
expectTypeOf<Verdict<Entity<0, 1>, Entity<0, number>>>().toEqualTypeOf<'exact'>();

// Levels of one generic origin, which the compiler's own comparisons give up on.
type Lazy<T, Done extends 0[] = []> = Done['length'] extends 10 ? T : { in: Lazy<T, [...Done, 0]> };
expectTypeOf<Verdict<Lazy<AZ>, Lazy<A>>>().toEqualTypeOf<'z'>();

// The limit.
type Wrap<T, Levels extends number, Done extends 0[] = []> = Done['length'] extends Levels
  ? T
  : Wrap<{ in: T }, Levels, [...Done, 0]>;
expectTypeOf<Exact<Wrap<AZ, 99>, Wrap<A, 99>>>().toEqualTypeOf<
  Violation<'unexpected key', 'z'> & Record<string, unknown>
>();
expectTypeOf<Exact<Wrap<AZ, 100>, Wrap<A, 100>>>().toEqualTypeOf<
  Violation<'nested too deeply to check', 100> & Record<string, unknown>
>();

// As a bound.
type Query = { mode?: 'fast' | 'slow'; where?: (A | { b: number })[]; each?: (row: number) => void };
function find<T extends Exact<T, Query>>(query: T): T {
  query satisfies Query;
  query.mode?.toUpperCase();
  return query;
}
expectTypeOf(find({ mode: 'fast' })).toEqualTypeOf<{ mode: 'fast' }>();
find({ where: [{ a: 1 }, { b: 2 }] });
find({ each: (row) => row.toFixed() });
// @ts-expect-error in a fresh literal
find({ where: [{ a: 1, z: 1 }] });
// @ts-expect-error in a variable
find(some<{ where: AZ[] }>());
// @ts-expect-error may have any key
find(some<any>());
<T extends Exact<T, Query>>(query: T) => find(query);
// @ts-expect-error a subtype may have more keys
<T extends Query>(query: T) => find(query);
(query: Query) => find(query);
