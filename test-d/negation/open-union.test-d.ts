import { expectTypeOf } from 'expect-type';
import type { OpenUnion, OpenUnionInput, Violation } from 'type-lattice';
import { some } from '../support.js';

type Add = { op: 'add'; arg: number };
type Known = Add | { op: 'say' | 'shout'; arg: string } | { op: 'sum'; arg: number[] };
type Open = OpenUnion<Known, 'op', { arg: unknown }>;
type NotLiteral<Tag> = Violation<'a known tag must be a literal or a pattern', Tag>;

expectTypeOf<OpenUnion<Add, 'op'>>().toEqualTypeOf<Add | { op: '~other' }>();
expectTypeOf<OpenUnion<Add, 'op', { op: string; id?: 1 }>>().toEqualTypeOf<Add | { op: '~other'; id?: 1 }>();
expectTypeOf<OpenUnion<Add, 'op', unknown>>().toEqualTypeOf<Add | { op: '~other' }>();
expectTypeOf<OpenUnion<never, 'op'>>().toEqualTypeOf<{ op: '~other' }>();
expectTypeOf<OpenUnion<{ op: string }, 'op'>>().toEqualTypeOf<NotLiteral<string>>();
expectTypeOf<OpenUnion<{ op: number }, 'op'>>().toEqualTypeOf<NotLiteral<number>>();
expectTypeOf<OpenUnion<any, 'op'>>().toExtend<Violation>();
// @ts-expect-error no such tag
type Untagged = OpenUnion<Known, 'kind'>;
// @ts-expect-error unknown has no tag
type Unknown = OpenUnion<unknown, 'op'>;

(message: Open) => {
  message.op satisfies string;
  switch (message.op) {
    case 'add':
      return expectTypeOf(message.arg).toBeNumber();
    case 'say':
    case 'shout':
      return expectTypeOf(message.arg).toBeString();
    case 'sum':
      return expectTypeOf(message.arg).toEqualTypeOf<number[]>();
    default:
      return expectTypeOf(message.arg).toBeUnknown();
  }
};

enum Status {
  Ok = 200,
  Gone = 410,
}
type Reply = { status: Status.Ok; body: string } | { status: Status.Gone; body: null };
(reply: OpenUnion<Reply, 'status', { body: unknown }>) => {
  reply.status satisfies number;
  if (reply.status === Status.Ok) expectTypeOf(reply.body).toBeString();
  else if (reply.status !== Status.Gone) expectTypeOf(reply.body).toBeUnknown();
};

function send<const T extends OpenUnionInput<T, Known, 'op', { arg: unknown }>>(message: T): T {
  message.op satisfies string;
  return message;
}
expectTypeOf(send({ op: 'wave', arg: 1 }).op).toEqualTypeOf<'wave'>();
send({ op: 'shout', arg: 'a' });
send({ op: 'sum', arg: [1, 2] });
send(some<Known>());
send(some<Open>());
send(some<{ op: 'add' | 'wave'; arg: number }>());
send(some<{ op: `x-${string}`; arg: null }>());
<const T extends OpenUnionInput<T, Known, 'op', { arg: unknown }>>(message: T) => send(message);
// @ts-expect-error a known tag with the wrong payload
send({ op: 'say', arg: 1 });
// @ts-expect-error one of the tags has another payload
send(some<{ op: 'add' | 'say'; arg: number }>());
// @ts-expect-error one of the members is wrong
send(some<{ op: 'wave'; arg: 1 } | { op: 'add'; arg: 'one' }>());
// @ts-expect-error may be a known tag
send(some<{ op: string; arg: null }>());
// @ts-expect-error the catch-all has its own keys
send({ op: 'wave' });
// @ts-expect-error no tag
send({ arg: 1 });
// @ts-expect-error a tag of the wrong kind
send({ op: 1, arg: 1 });
// @ts-expect-error may be anything
send(some<any>());
// @ts-expect-error may be anything
send(some<unknown>());
send(some<never>());

declare function answer<const T extends OpenUnionInput<T, Reply, 'status'>>(reply: T): void;
answer({ status: 500 });
answer({ status: 200, body: 'a' });
// @ts-expect-error the number of a known member
answer({ status: 200, body: null });

expectTypeOf<OpenUnionInput<{ op: 'add' }, Known, 'op'>>().toEqualTypeOf<
  Violation<'a known tag must have its own shape', Add> & Record<string, unknown>
>();
expectTypeOf<OpenUnionInput<{ op: 'a' }, { op: string }, 'op'>>().toEqualTypeOf<
  NotLiteral<string> & Record<string, unknown>
>();

// With `anyTag`, one type accepts values and narrows.
type Signal = OpenUnion<Known | { op: `x-${string}`; arg: boolean }, 'op', { arg: unknown }, { anyTag: true }>;
[{ op: 'add', arg: 1 }, { op: 'ad', arg: null }, { op: 'x-a', arg: true }, some<Known>()] satisfies Signal[];
(signal: Signal) => {
  if (signal.op === 'add') expectTypeOf(signal.arg).toBeNumber();
  if (signal.op === 'x-a') expectTypeOf(signal.arg).toBeBoolean();
  if (signal.op === 'wave') expectTypeOf(signal.arg).toBeUnknown();
};
// @ts-expect-error a known tag keeps its own shape
({ op: 'shout', arg: 1 }) satisfies Signal;
// @ts-expect-error may be a known tag
some<{ op: string; arg: null }>() satisfies Signal;
expectTypeOf<OpenUnion<Add, 'op', {}, { anyTag: false }>>().toEqualTypeOf<OpenUnion<Add, 'op'>>();
expectTypeOf<OpenUnion<never, 'op', {}, { anyTag: true }>>().toEqualTypeOf<{ op: string }>();
expectTypeOf<OpenUnion<{ status: 200 }, 'status', {}, { anyTag: true }>>().toEqualTypeOf<
  Violation<'anyTag needs tags that are strings', 200>
>();
// @ts-expect-error no such option
type Misspelled = OpenUnion<Add, 'op', {}, { anyTags: true }>;
