// The function types inside generic aliases, bodies and calls.
import { expectTypeOf } from 'expect-type';
import type {
  AbstractConstructor,
  ComposeFunction,
  Constructor,
  FlowFunction,
  Mixed,
  OverloadParameters,
  OverloadReturnType,
  Overloads,
  PipeFunction,
} from 'type-lattice';
import { some } from '../support.js';
import { length, wrap } from './steps.js';

const pipe = some<PipeFunction>();
const flow = some<FlowFunction>();
const compose = some<ComposeFunction>();

// A result that only its use can tell.
declare function decode<Data>(text: string): Data;
const count = (names: string[]) => names.length;
expectTypeOf(pipe('[]', decode, count)).toBeNumber();
expectTypeOf(pipe(1, String, decode, (row: { id: 1 }) => row.id, wrap)).toEqualTypeOf<1[]>();
expectTypeOf(
  pipe(
    1,
    (id) => `${id}`,
    (text) => decode(text),
    count,
  ),
).toBeNumber();
expectTypeOf(pipe('[]', decode, (value) => [value])).toEqualTypeOf<unknown[]>();
expectTypeOf(pipe('[]', decode, wrap)).toEqualTypeOf<unknown[]>();
expectTypeOf(flow(decode<string[]>, count)('[]')).toBeNumber();
expectTypeOf(compose(count, decode<string[]>)('[]')).toBeNumber();
pipe(
  'a',
  // @ts-expect-error a result that is always unknown cannot be what the next step wants
  (text): unknown => text,
  length,
);
const parse = <Data>(text: string, use: (data: Data) => Date): Date => pipe(text, decode, use);

// An alias that is instantiated later gives the direct result.
interface Store<T> {
  (key: string): T;
  (key: string, value: T): void;
}
type Later<T> = {
  overloads: Overloads<Store<T>>;
  parameters: OverloadParameters<Store<T[]>>;
  result: OverloadReturnType<Store<number>, [string, T]>;
  byArgument: OverloadReturnType<{ (value: string[]): 1; (value: unknown): 2 }, [T[]]>;
  mixed: InstanceType<Mixed<[Constructor<{ a: T }>, Constructor<{ b: T[] }>]>>;
  clash: Mixed<[Constructor<{ a: T }>, Constructor<{ a: number }>]>;
};
expectTypeOf<Later<1>['overloads']>().toEqualTypeOf<Overloads<Store<1>>>();
expectTypeOf<Later<1>['parameters']>().toEqualTypeOf<[key: string] | [key: string, value: 1[]]>();
expectTypeOf<Later<1>['result']>().toBeVoid();
expectTypeOf<Later<'a'>['result']>().toEqualTypeOf<OverloadReturnType<Store<number>, [string, 'a']>>();
expectTypeOf<[Later<'a'>['byArgument'], Later<1>['byArgument']]>().toEqualTypeOf<[1, 2]>();
expectTypeOf<Later<1>['mixed']>().toEqualTypeOf<{ a: 1 } & { b: 1[] }>();
expectTypeOf<Later<'a'>['clash']>().toEqualTypeOf<Mixed<[Constructor<{ a: 'a' }>, Constructor<{ a: number }>]>>();

// A body reads what the constraint promises, and no more.
function reading<T extends { id: number }, F extends (key: string) => number>() {
  new (some<Constructor<T, []>>())() satisfies T;
  some<Constructor<T>>() satisfies AbstractConstructor<{ id: number }>;
  some<OverloadParameters<F>>() satisfies unknown[];
  some<OverloadParameters<Store<T>>>()[0] satisfies string;
  some<OverloadReturnType<Store<T>, [string]>>() satisfies T;
  some<OverloadReturnType<F, [string]>>() satisfies unknown;
  new (some<Mixed<[Constructor<{ row: T }, []>, Constructor<{ count: number }>]>>())().row.id satisfies number;
  // @ts-expect-error it may be abstract
  some<AbstractConstructor<T>>() satisfies Constructor<T>;
  // @ts-expect-error F may have more signatures
  some<Overloads<F>>() satisfies F;
  // @ts-expect-error other arguments
  some<OverloadReturnType<F, [string]>>() satisfies OverloadReturnType<F, [number]>;
}

// A caller forwards its own parameters.
declare function call<F extends (...args: never) => unknown, Args extends unknown[]>(
  f: F,
  ...args: Args
): OverloadReturnType<F, Args>;
const forward = <F extends (...args: never) => unknown, Args extends unknown[]>(
  f: F,
  ...args: Args
): OverloadReturnType<F, Args> => call(f, ...args);
declare function mix<Classes extends Constructor<object>[]>(...classes: Classes): Mixed<Classes>;
const mixAll = <Classes extends Constructor<object>[]>(...classes: Classes): Mixed<Classes> => mix(...classes);
