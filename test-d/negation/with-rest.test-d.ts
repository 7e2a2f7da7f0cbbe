import { expectTypeOf } from 'expect-type';
import type { Violation, WithRest } from 'type-lattice';
import { some } from '../support.js';

type Scores = WithRest<{ readonly team: string; is_final?: boolean }, number>;
const scores: Scores = { team: 'north', is_final: true, is: 1, tea: 2, teams: 3, été: 4, 0: 5, '': 6 };
({ team: 'north' }) satisfies Scores;
some<{ team: string; round: number }>() satisfies Scores;
expectTypeOf(scores.team).toBeString();
expectTypeOf(scores.is_final).toEqualTypeOf<boolean | undefined>();
expectTypeOf<(typeof scores)['round' | 'tea' | 1]>().toEqualTypeOf<number>();
scores satisfies { team: string };
// @ts-expect-error a known key keeps its modifiers
scores.team = 'south';
// @ts-expect-error a known key is required
({ round: 1 }) satisfies Scores;
// @ts-expect-error a known key does not take the rest's type
({ team: 'north', is_final: 1 }) satisfies Scores;
// @ts-expect-error a prefix of a known key is another key
some<{ team: string; tea: string }>() satisfies Scores;
// @ts-expect-error so is a number
some<{ team: string; 0: string }>() satisfies Scores;
// @ts-expect-error a string may be a known key
scores[some<string>()];

// Numbers, enum members, symbols and patterns as known keys.
enum Column {
  Title = 'title',
}
declare const mark: unique symbol;
type Row = WithRest<{ 200: string; [Column.Title]: string; [mark]: 1; [key: `x-${string}`]: boolean }, null>;
const row: Row = { 200: 'ok', title: 'a', [mark]: 1, 'x-a': true, 404: null, x: null };
expectTypeOf(row[200]).toBeString();
expectTypeOf<(typeof row)['x-b']>().toBeBoolean();
expectTypeOf<(typeof row)['other']>().toBeNull();
// @ts-expect-error neither the rest's type nor that of a numeric key
row[404] = 1;

// Each member of a union has its own rest.
type Reply = WithRest<{ ok: true; body: string } | { ok: false }, number>;
({ ok: false, body: 1 }) satisfies Reply;
// @ts-expect-error this member's body is another key
({ ok: false, body: 'a' }) satisfies Reply;

// The extremes, and misuse.
expectTypeOf<WithRest<{}, 1>['key']>().toEqualTypeOf<1>();
expectTypeOf(some<WithRest<{ id: 1 }, unknown>>().key).toBeUnknown();
expectTypeOf<WithRest<any, 1>>().toBeAny();
expectTypeOf<WithRest<never, 1>>().toBeNever();
expectTypeOf<WithRest<{ [key: `${string}Id`]: 1 }, 2>>().toExtend<Violation>();
// @ts-expect-error no other key may be there
some<{ id: 1; key: 1 }>() satisfies WithRest<{ id: 1 }, never>;
// @ts-expect-error not an object
type Unknown = WithRest<unknown, 1>;
