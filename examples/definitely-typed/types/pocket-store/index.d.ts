import type { DeepPartial, DeepReadonly, Get, IntClosedRange, Not, ValidPath } from 'type-lattice';

export interface Options {
  undo?: {
    /** How many patches can be undone. The default is 10. */
    steps?: IntClosedRange<0, 100>;
  };
}

/** Arrays, which a patch replaces whole. */
export type Replaced = readonly unknown[];

export interface Store<State> {
  /** The whole state. */
  get(): DeepReadonly<State>;
  /** The value at a dotted path. */
  get<Path extends string>(path: ValidPath<Path, State>): DeepReadonly<Get<State, Path>>;
  /** Merges plain objects at any depth, and replaces every other value. */
  patch(change: DeepPartial<State, { leaf: Replaced }>): void;
  /** Takes back the last patch. */
  undo(): void;
  /** Takes back the patches of `work` if it throws. It must not be asynchronous, or the throw would come too late. */
  transaction<Result extends Not<PromiseLike<unknown>>>(work: () => Result): Result;
}

export function createStore<State extends object>(initial: State, options?: Options): Store<State>;
