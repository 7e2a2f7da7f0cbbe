import { expectTypeOf } from 'expect-type';
import type { EmptyObject, IsEqual, Jsonify, JsonValue, Violation } from 'type-lattice';
import { some } from '../support.js';

declare const token: unique symbol;
type Branded<T> = T & { readonly brand: 'Branded' };

expectTypeOf<Jsonify<'a' | 1 | boolean | null>>().toEqualTypeOf<'a' | 1 | boolean | null>();
expectTypeOf<Jsonify<Branded<string>>>().toEqualTypeOf<Branded<string>>();
expectTypeOf<Jsonify<String | Number | Boolean>>().toEqualTypeOf<string | number | boolean>();
// eslint-disable-next-line no-loss-of-precision -- the only way to write the infinities as types
expectTypeOf<Jsonify<1e999 | -1e999>>().toEqualTypeOf<null>();
expectTypeOf<Jsonify<string | undefined | symbol | (() => 1) | typeof Date>>().toEqualTypeOf<string>();
expectTypeOf<Jsonify<any>>().toBeAny();
expectTypeOf<Jsonify<never>>().toBeNever();
expectTypeOf<IsEqual<Jsonify<unknown>, JsonValue>>().toEqualTypeOf<true>();
expectTypeOf<Jsonify<JsonValue>>().toEqualTypeOf<JsonValue>();

type Throws = Violation<'JSON.stringify throws on a bigint', bigint>;
expectTypeOf<Jsonify<bigint>>().toEqualTypeOf<Throws>();
expectTypeOf<Jsonify<bigint | null>>().toEqualTypeOf<Throws | null>();
expectTypeOf<Jsonify<{ id: number | bigint; key: string | bigint }>>().toEqualTypeOf<{ id: number; key: string }>();
expectTypeOf<Jsonify<{ id: bigint; list: bigint[] }>>().toEqualTypeOf<{ id: Throws; list: Throws[] }>();

// toJSON is called with a key, if it is there, and once.
expectTypeOf<Jsonify<Date | URL>>().toEqualTypeOf<string>();
expectTypeOf<Jsonify<{ toJSON(key: string): { at: Date } }>>().toEqualTypeOf<{ at: string }>();
expectTypeOf<Jsonify<{ toJSON?(): 1; a: 2 }>>().toEqualTypeOf<1 | { a: 2 }>();
expectTypeOf<Jsonify<{ toJSON(): Date }>>().toEqualTypeOf<{}>();
expectTypeOf<Jsonify<{ toJSON: 1 }>>().toEqualTypeOf<{ toJSON: 1 }>();
expectTypeOf<Jsonify<{ a: (() => 1) & { toJSON(): 2 } }>>().toEqualTypeOf<{ a: 2 }>();
expectTypeOf<Jsonify<{ a: { toJSON(): undefined } }>>().toEqualTypeOf<{}>();
interface Itself {
  at: Date;
  toJSON(): this;
}
expectTypeOf<Jsonify<Itself>>().toEqualTypeOf<{ at: string }>();

// A property is there exactly when its value is written, and keeps its modifiers.
expectTypeOf<Jsonify<{ a: undefined; b(): void; c: symbol; d?: never; [token]: 1; 0: 1 }>>().toEqualTypeOf<{ 0: 1 }>();
expectTypeOf<Jsonify<{ readonly a: Date; readonly b: 1 | undefined; c?: Date; d: 1 | (() => 1) }>>().toEqualTypeOf<{
  readonly a: string;
  readonly b?: 1;
  c?: string;
  d?: 1;
}>();
expectTypeOf<Jsonify<{ a: any; b: object }>>().toEqualTypeOf<{ a: any; b: {} }>();
expectTypeOf<Jsonify<{ a: unknown }>>().toEqualTypeOf<{ a?: JsonValue }>();
expectTypeOf<Jsonify<Record<string, Date | undefined>>>().toEqualTypeOf<Record<string, string>>();
expectTypeOf<Jsonify<{ [key: string]: Date | 1; a: 1 }>>().toEqualTypeOf<{ [key: string]: string | 1; a: 1 }>();
expectTypeOf<Jsonify<{ kind: 'a'; at: Date } | { kind: 'b' }>>().toEqualTypeOf<
  { kind: 'a'; at: string } | { kind: 'b' }
>();

// A list keeps its shape, and has null for what is not written.
expectTypeOf<Jsonify<readonly (Date | undefined)[]>>().toEqualTypeOf<(string | null)[]>();
expectTypeOf<Jsonify<readonly [Date, undefined, () => 1, symbol]>>().toEqualTypeOf<[string, null, null, null]>();
expectTypeOf<Jsonify<[1, Date?]>>().toEqualTypeOf<[1, (string | null)?]>();
expectTypeOf<Jsonify<[1, ...Date[], 2]>>().toEqualTypeOf<[1, ...string[], 2]>();
expectTypeOf<Jsonify<[[1, 2, 3, 4, [Date]], []]>>().toEqualTypeOf<[[1, 2, 3, 4, [string]], []]>();
expectTypeOf<Jsonify<RegExpMatchArray>>().toEqualTypeOf<string[]>();
expectTypeOf<Jsonify<never[]>>().toEqualTypeOf<never[]>();

// Built-in objects show only what a subclass adds.
expectTypeOf<Jsonify<Map<1, 2> | ReadonlySet<1> | RegExp | ArrayBuffer | DataView>>().toEqualTypeOf<EmptyObject>();
expectTypeOf<Jsonify<Map<1, 2> & { limit: number }>>().toEqualTypeOf<{ limit: number }>();
expectTypeOf<Jsonify<Uint8Array>>().toEqualTypeOf<Record<string, number>>();
expectTypeOf<Jsonify<BigInt64Array>>().toEqualTypeOf<Record<string, Throws>>();
expectTypeOf<Jsonify<Error & { status: number }>>().toEqualTypeOf<{
  name?: string;
  message?: string;
  stack?: string;
  cause?: JsonValue;
  status: number;
}>();

// A plain object is not taken for one of them.
expectTypeOf<Jsonify<{ name: string; message: string; size: number }>>().toEqualTypeOf<{
  name: string;
  message: string;
  size: number;
}>();
expectTypeOf<Jsonify<{ amount: number; valueOf(): number }>>().toEqualTypeOf<{ amount: number }>();

// Recursive types end, through objects, arrays, tuples and toJSON.
interface Tree {
  at: Date;
  children: Tree[];
  parent?: Tree;
}
type Nested = Date | Nested[];
interface Siblings extends Array<Siblings | Date> {}
type Expression = Date | ['not', Expression] | ['if', Expression, Expression, Expression];
type Markup = Date | [string, { id: 1 }, ...Markup[]];
type Chain = [unknown, Chain?];
type Wide = [1, 2, 3, 4, Wide];
interface Link {
  toJSON(): [Date, Link];
}

type JsonTree = { at: string; children: JsonTree[]; parent?: JsonTree };
type JsonNested = string | JsonNested[];
type JsonSiblings = (string | JsonSiblings)[];
type JsonExpression = string | ['not', JsonExpression] | ['if', JsonExpression, JsonExpression, JsonExpression];
type JsonMarkup = string | [string, { id: 1 }, ...JsonMarkup[]];
type JsonChain = [JsonValue] | [JsonValue, JsonChain | null];
type JsonWide = [1, 2, ...(3 | 4 | JsonWide)[]];
type JsonLink = [string, JsonLink];
expectTypeOf<IsEqual<Jsonify<Tree>, JsonTree>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<Jsonify<Nested>, JsonNested>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<Jsonify<Siblings>, JsonSiblings>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<Jsonify<Expression>, JsonExpression>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<Jsonify<Markup>, JsonMarkup>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<Jsonify<Chain>, JsonChain>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<Jsonify<Wide>, JsonWide>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<Jsonify<Link>, JsonLink>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<Jsonify<Jsonify<Tree>>, JsonTree>>().toEqualTypeOf<true>();

// The result is JSON, although an interface is not.
some<Jsonify<Tree | Expression | Error | Map<1, 2>>>() satisfies JsonValue;
// @ts-expect-error a date is not written as a date
some<Tree>() satisfies Jsonify<Tree>;

// A union that holds itself through a subtype of one of its members.
interface Widget {
  name: string;
}
interface Frame extends Widget {
  inner: Content;
}
type Content = string | Widget | Frame | Iterable<Content> | Content[];
some<Jsonify<{ body: Content }>>() satisfies JsonValue;
