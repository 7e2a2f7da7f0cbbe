// The reason that `catch` and `then` hand to a rejection handler is `unknown`.

type Fulfilment<Self> = Self extends PromiseLike<infer Value> ? Value : never;

/** The parameter of a method is bivariant, so a handler may still annotate its reason. */
type RejectionHandler<Result> = { handle(reason: unknown): Result }['handle'];

type Handled<Handler, Otherwise> = Handler extends (value: never) => infer Result ? Awaited<Result> : Otherwise;

type Settled<Self, Handlers> = Handlers extends [unknown?, unknown?]
  ? Handled<Handlers[0], Fulfilment<Self>> | Handled<Handlers[1], never>
  : never;

/** `unknown` where the compiler has replaced `Self` by `any` to compare overloads, so that no wrong promise passes. */
type Chained<Self, Result> = Self extends object ? Promise<Result> : unknown;

// A union of promises can be called only if one overload is identical in all of them, so some reach the value through
// `this`. Those of `then` have two type parameters, as any other thenable's in the union will. The usual signature
// stands first, for calls, and last, where `Awaited` and `bind` read it.
declare global {
  interface Promise<T> {
    then<TResult1 = T, TResult2 = never>(
      onfulfilled?: ((value: T) => TResult1 | PromiseLike<TResult1>) | null,
      onrejected?: RejectionHandler<TResult2 | PromiseLike<TResult2>> | null,
    ): Promise<TResult1 | TResult2>;
    then<Result, Self = PromiseLike<unknown>>(
      this: Self,
      onfulfilled: (value: Fulfilment<Self>) => Result | PromiseLike<Result>,
    ): Chained<Self, Result>;
    then<Handlers, Self>(
      this: Self,
      ...handlers: Handlers &
        [onfulfilled?: ((value: Fulfilment<Self>) => unknown) | null, onrejected?: RejectionHandler<unknown> | null]
    ): Chained<Self, Settled<Self, Handlers>>;
    then<TResult1 = T, TResult2 = never>(
      onfulfilled?: ((value: T) => TResult1 | PromiseLike<TResult1>) | null,
      onrejected?: RejectionHandler<TResult2 | PromiseLike<TResult2>> | null,
    ): Promise<TResult1 | TResult2>;

    catch<TResult = never>(onrejected?: RejectionHandler<TResult | PromiseLike<TResult>> | null): Promise<T | TResult>;
    catch<Result = never, Self = PromiseLike<unknown>>(
      this: Self,
      onrejected?: RejectionHandler<Result | PromiseLike<Result>> | null,
    ): Chained<Self, Fulfilment<Self> | Result>;
    catch<TResult = never>(onrejected?: RejectionHandler<TResult | PromiseLike<TResult>> | null): Promise<T | TResult>;
  }
}

export {};
