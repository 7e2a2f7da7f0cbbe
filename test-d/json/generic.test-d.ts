import { expectTypeOf } from 'expect-type';
import type { Jsonify, JsonValue } from 'type-lattice';

<T>(wire: Jsonify<T>, list: Jsonify<{ items: T[] }>, value: T) => {
  wire satisfies JsonValue;
  list satisfies JsonValue;
  // @ts-expect-error it may be any JSON
  wire satisfies string;
  // @ts-expect-error a date does not come back as a date
  wire satisfies T;
  // @ts-expect-error nor is it JSON before it is written
  value satisfies Jsonify<T>;
};

<T extends { id: number; at?: Date }>(wire: Jsonify<T>) => {
  wire.id satisfies number;
  wire.at satisfies string | undefined;
  // @ts-expect-error there is no such key
  wire.idd;
};

declare function send<T>(value: T): Jsonify<T>;
const relay = <T>(value: T): Jsonify<T> => send(value);
expectTypeOf(relay({ at: new Date() })).toEqualTypeOf<{ at: string }>();
