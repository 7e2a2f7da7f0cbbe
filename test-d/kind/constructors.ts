import type { Arg, TypeLambda, Violation } from 'type-lattice';

export type Result<Failure, Value> = { failure: Failure } | { value: Value };
export type Sink<T> = (value: T) => void;
export type Row<T extends { id: unknown }> = { id: T['id']; row: T };

export interface Cell<T> {
  get: () => T;
  set: (next: T) => void;
}

/** A thenable whose `then` has more type parameters than that of a promise. */
export interface Task<T> {
  then<Done = T, Failed = never, Extra = never>(
    done?: ((value: T) => Done | PromiseLike<Done>) | null,
    failed?: ((reason: unknown) => Failed | PromiseLike<Failed>) | null,
    extra?: Extra,
  ): Task<Done | Failed>;
  cancel(): void;
}

declare module 'type-lattice' {
  interface KindRegistry<A, B, C, D> {
    'test/Result': Result<A, B>;
    'test/Sink': Sink<A>;
    'test/Cell': Cell<A>;
    'test/Task': Task<A>;
    'test/Quad': [A, B, C, D];
    'test/Either': A | B;
    'test/Pick': Pick<A, B & keyof A>;
  }
}

export type OutOfBounds<Argument, Bound> = Violation<'argument out of bounds', { argument: Argument; bound: Bound }>;

export interface Same extends TypeLambda<[value: unknown]> {
  result: Arg<this, 0>;
}
export interface Nullable extends TypeLambda<[value: unknown]> {
  result: Arg<this, 0> | null;
}
export interface Shout extends TypeLambda<[text: string], string> {
  result: `${Arg<this, 0>}!`;
}
export interface Length extends TypeLambda<[items: readonly unknown[]], number> {
  result: Arg<this, 0>['length'];
}
export interface Stored extends TypeLambda<[row: { id: unknown }]> {
  result: Row<Arg<this, 0>>;
}
export interface Label extends TypeLambda<[name: string, count: number], string> {
  result: `${Arg<this, 0>}:${Arg<this, 1>}`;
}
export interface Pair extends TypeLambda {
  result: [Arg<this, 0>, Arg<this, 1>];
}
export interface Extends<Bound> extends TypeLambda<[value: unknown], boolean> {
  result: Arg<this, 0> extends Bound ? true : false;
}

type Five<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T];
export type FiveHundred<Element> = Five<Five<Five<[Element, Element, Element, Element]>>>;
