import type {
  AbstractClass,
  Asyncify,
  Class,
  ComposeFunction,
  FlowFunction,
  Mixed,
  OverloadParameters,
  OverloadReturnType,
  Overloads,
  PipeFunction,
  SetParameterType,
  SetReturnType,
  UnionToIntersection,
} from 'type-lattice';

declare const pipe: PipeFunction;
declare const flow: FlowFunction;
declare const compose: ComposeFunction;
declare function length(text: string): number;
declare function open(path: string): 'file';
declare function open(port: number, host?: string): 'socket';

pipe(1, length);
pipe('text', length, length);
flow(length, length);
compose(length, length);

export const refused: OverloadReturnType<typeof open, [boolean]> = 'file';

type Digit = 0 | 1 | 2 | 3 | 4 | 5;
type Listeners<Event> = UnionToIntersection<Event extends unknown ? (event: Event) => void : never>;
interface On extends Listeners<`${Digit}${Digit}`> {
  (): void;
}
export const tooMany: Overloads<On> = () => {};

declare abstract class Shape {
  area(): number;
}
export const isAbstract: Class<Shape> = Shape;
export const otherInstances: AbstractClass<{ volume(): number }> = Shape;
export const notMixable: Mixed<[typeof Shape, typeof length]> = Shape;
export const noSuchPosition: SetParameterType<typeof length, { 1: number }> = length;
export type NoFunction = Asyncify<string>;

export type HoverAsyncify = Asyncify<typeof length>;
export type HoverSetReturnType = SetReturnType<typeof length, bigint>;
export type HoverSetParameterType = SetParameterType<typeof open, { 1: URL }>;
export type HoverMixed = Mixed<[typeof Shape, { draw(): void }]>;
export type HoverOverloads = Overloads<typeof open>;
export type HoverOverloadParameters = OverloadParameters<typeof open>;
export type HoverOverloadReturnType = OverloadReturnType<typeof open, [8080]>;
