import type { Bifunctor, Monad, PartialApply } from 'type-lattice';

export type Result<Failure, Value> = { ok: false; failure: Failure } | { ok: true; value: Value };

declare module 'type-lattice' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- an augmentation repeats all four parameters
  interface KindRegistry<A, B, C, D> {
    Result: Result<A, B>;
  }
}

/** A monad varies one parameter, so there is an instance for each type of failure. */
export function resultMonad<Failure>(): Monad<PartialApply<'Result', [Failure]>> {
  const monad: Monad<PartialApply<'Result', [Failure]>> = {
    of: (value) => ({ ok: true, value }),
    map: (result, f) => (result.ok ? { ok: true, value: f(result.value) } : result),
    ap: (functions, result) => (functions.ok ? monad.map(result, functions.value) : functions),
    flatMap: (result, f) => (result.ok ? f(result.value) : result),
  };
  return monad;
}

export const resultBifunctor: Bifunctor<'Result'> = {
  bimap: (result, first, second) =>
    result.ok ? { ok: true, value: second(result.value) } : { ok: false, failure: first(result.failure) },
};
