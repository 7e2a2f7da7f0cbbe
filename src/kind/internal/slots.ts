import type { AnyList } from '../../internal/list/list-shape.js';

/** The index of one of a constructor's four parameters. */
export type Position = 0 | 1 | 2 | 3;

/** What every lambda has, whatever its parameters. */
export type AnyLambda = { readonly '~params': AnyList; readonly result: unknown };

/** The bound of one parameter, or `unknown` past the last. */
export type BoundAt<Params extends AnyList, Index extends Position> = `${Index}` extends keyof Params
  ? Params[Index]
  : unknown;

/** The bounds of all four parameters. */
export type AllBounds<Params extends AnyList> = [
  BoundAt<Params, 0>,
  BoundAt<Params, 1>,
  BoundAt<Params, 2>,
  BoundAt<Params, 3>,
];

/**
 * A type within a parameter's bound that nothing else resembles, to see what a constructor does with that parameter.
 * The conditional keeps this name out of messages.
 */
export type Probe<Params extends AnyList, Index extends Position> = Index extends unknown
  ? BoundAt<Params, Index> & { readonly '~probe': Index }
  : never;

/**
 * What a lambda's slots hold until it is applied.
 *
 * In an intersection a property hides an index signature, where two properties would be intersected. So an argument
 * replaces its bound, and arrives exactly as it was written.
 */
export type EmptySlots<Params extends AnyList> = {
  readonly [slot: `~0${string}`]: BoundAt<Params, 0>;
  readonly [slot: `~1${string}`]: BoundAt<Params, 1>;
  readonly [slot: `~2${string}`]: BoundAt<Params, 2>;
  readonly [slot: `~3${string}`]: BoundAt<Params, 3>;
};

/**
 * A lambda's result, with no check of the arguments.
 *
 * In a member of an intersection, `this` is the whole intersection.
 */
export type Invoke<F extends { result: unknown }, A, B, C, D> = (F & { '~0': A; '~1': B; '~2': C; '~3': D })['result'];

/** Four arguments that fit every bound. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` takes both branches of a conditional type
export type Wildcards = [any, any, any, any];
