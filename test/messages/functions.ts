import type {
  ComposeFunction,
  FlowFunction,
  OverloadParameters,
  OverloadReturnType,
  Overloads,
  PipeFunction,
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

export type HoverOverloads = Overloads<typeof open>;
export type HoverOverloadParameters = OverloadParameters<typeof open>;
export type HoverOverloadReturnType = OverloadReturnType<typeof open, [8080]>;
