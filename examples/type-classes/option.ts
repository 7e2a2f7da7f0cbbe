import type { Arg, Monad, TypeLambda } from 'type-lattice';

export type Option<Value> = { kind: 'some'; value: Value } | { kind: 'none' };

export const some = <Value>(value: Value): Option<Value> => ({ kind: 'some', value });
export const none: Option<never> = { kind: 'none' };

/** A constructor written in place, with no name in the registry. */
export interface OptionLambda extends TypeLambda<[value: unknown]> {
  result: Option<Arg<this, 0>>;
}

export const options: Monad<OptionLambda> = {
  of: some,
  map: (option, f) => (option.kind === 'some' ? some(f(option.value)) : option),
  ap: (functions, option) => options.flatMap(functions, (f) => options.map(option, f)),
  flatMap: (option, f) => (option.kind === 'some' ? f(option.value) : option),
};
