import type {
  Apply,
  Arg,
  Bifunctor,
  Compose,
  DeepMapValues,
  FilterTuple,
  Flip,
  Functor,
  Kind,
  KindArgs,
  KindOf,
  MapTuple,
  MapUnion,
  MapValues,
  PartialApply,
  Pipe,
  ReduceTuple,
  Returning,
  Tagged,
  TypeLambda,
  VarianceOf,
} from 'type-lattice';

interface Shout extends TypeLambda<[text: string], string> {
  result: `${Arg<this, 0>}!`;
}
interface Label extends TypeLambda<[name: string, count: number], string> {
  result: `${Arg<this, 0>}:${Arg<this, 1>}`;
}
interface IsText extends TypeLambda<[value: unknown], boolean> {
  result: Arg<this, 0> extends string ? true : false;
}
interface Client<F extends Returning<'PromiseLike'>> {
  query(sql: string): Kind<F, string[]>;
}
type Five<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T];

export type NotRegistered = Kind<'Arary', string>;
export type NotAConstructor = Kind<string[], string>;
export type OptionalParameter = TypeLambda<[name: string, count?: number]>;
export type NoSuchPosition = Arg<Shout, 4>;
export type OutOfBounds = Apply<Shout, [5]>;
export type TooFewArguments = Apply<'Map', [string]>;
export type FixedOutOfBounds = PartialApply<Label, [1]>;
export type NotUnary = Functor<'Map'>;
export type NotBinary = Bifunctor<'Array'>;
export type NothingToFlip = Flip<Shout>;
export type NameNotPromiseLike = Client<'Array'>;
export type LambdaNotPromiseLike = Client<Shout>;

export const outOfBounds: Kind<Shout, 5> = '5!';
export const notAKey: Kind<'Record', Date, number> = {};
export const notWeak: Kind<'WeakSet', string> = 0;
export const stepRefusesInput: Pipe<'a', [Shout, 'Set', Shout]> = 'a!!';
export const stepTakesTwo: Pipe<'a', [Shout, 'Map']> = 'a!';
export const stepFails: Pipe<1, [Compose<Shout, 'Set'>]> = '1!';
export const notFixed: ReduceTuple<number[], Label, 'n'> = 'n';
export const tooLong: ReduceTuple<[...Five<Five<Five<[1, 1, 1, 1]>>>, 1], Label, 'n'> = 'n';
export const undecided: FilterTuple<[true, boolean], 'Identity'> = [true];
export const unregistered: KindOf<Date> = 'Array';
export const ambiguous: KindOf<Uint8Array> = 'Array';
export const tagged: MapTuple<Tagged<[1], 'Sorted'>, 'Set'>['length'] = 1;
export const notApplied: Functor<'Array'> = { map: (items) => items };

export type HoverKindOf = KindOf<number[] | Set<string>>;
export type HoverKindArgs = KindArgs<Map<string, Date>>;
export type HoverKind = Kind<'Map', string, Date>;
export type HoverApply = Apply<Label, ['a', 1]>;
export type HoverCompose = Kind<Compose<'Promise', 'Array'>, string>;
export type HoverPartialApply = Kind<PartialApply<Flip<'Map'>, [Date]>, string>;
export type HoverPipe = Pipe<'a', [Shout, 'Set']>;
export type HoverMapValues = MapValues<{ readonly id: number; note?: string }, 'Promise'>;
export type HoverDeepMapValues = DeepMapValues<{ due: Date; lines: { sku: string; size: [1, 2] }[] }, 'Promise'>;
export type HoverMapTuple = MapTuple<[id: number, note?: string], 'Promise'>;
export type HoverMapUnion = MapUnion<string | number, 'Array'>;
export type HoverFilterTuple = FilterTuple<readonly ['a', 1, 'b'], IsText>;
export type HoverReduceTuple = ReduceTuple<[1, 2], Label, 'n'>;
export type HoverVarianceOf = VarianceOf<'Promise'>;
