import type { DeepSimplify, Jsonifiable, Jsonify, JsonValue, Tagged } from 'type-lattice';
import { some } from '../support.js';

some<JsonValue | Date | URL | Tagged<string, 'Id'>>() satisfies Jsonifiable;
some<{ at: Date; note?: string; rows: readonly [1, { toJSON(key: string): Date }] }>() satisfies Jsonifiable;
<T>(wire: Jsonify<T>): Jsonifiable => wire;

// @ts-expect-error nothing is written
undefined satisfies Jsonifiable;
// @ts-expect-error it would come back as null
[undefined] satisfies Jsonifiable;
// @ts-expect-error it throws
({ id: 1n }) satisfies Jsonifiable;
// @ts-expect-error its entries are lost
({ seen: new Set([1]) }) satisfies Jsonifiable;
// @ts-expect-error it is left out
({ run() {} }) satisfies Jsonifiable;
// @ts-expect-error nor can toJSON give one
({ toJSON: () => 1n }) satisfies Jsonifiable;
// @ts-expect-error it may be anything
some<unknown>() satisfies Jsonifiable;

// Reported against type-fest (#778). The compiler gives an interface no index signature, so it takes a detour.
interface Visit {
  by: Visitor;
}
interface Visitor {
  since: Date;
}
some<DeepSimplify<Visit>>() satisfies Jsonifiable;
// @ts-expect-error an interface may gain members
some<Visit>() satisfies Jsonifiable;
