import type {
  Between,
  Explicit,
  Including,
  Not,
  NotAny,
  OneOf,
  OpenUnion,
  OpenUnionInput,
  Overlaps,
  Range,
  StringExcept,
  Super,
  Unlike,
  Unspecified,
  WithRest,
  Without,
  KeysOfType,
  KeysAccepting,
} from 'type-lattice';

interface Vehicle {
  wheels: number;
}
interface Car extends Vehicle {
  doors: number;
}
interface Taxi extends Car {
  fare: number;
}
declare const taxi: Taxi;
declare const text: string;

declare function log<T extends Not<PromiseLike<unknown>>>(value: T): void;
log(Promise.resolve(1));
declare function walk<T extends Not<Vehicle | string>>(value: T): void;
walk(taxi);
walk(text);
export const absent: Not<null> = null;

declare function register<Name extends string & Unlike<Name, 'root' | 'admin'>>(name: Name): void;
register('root');
register(text);

declare function push(value: Without<Vehicle>): void;
push(taxi);
export const twice: OneOf<{ card: string } | { iban: string }> = { card: 'a', iban: 'b' };

type Known = { op: 'add'; arg: number } | { op: 'say'; arg: string };
declare function send<const T extends OpenUnionInput<T, Known, 'op', { arg: unknown }>>(message: T): void;
send({ op: 'add', arg: 'one' });
export const wide: OpenUnion<{ op: string }, 'op'> = 0;

declare function park<T extends Super<T, Car>>(value: T): void;
park(taxi);
declare function service<T extends Between<T, Car, Vehicle>>(value: T): void;
service(taxi);
service(text);
declare function backwards<T extends Between<T, Vehicle, Car>>(value: T): void;
backwards(taxi);
export type Backwards = Range<Vehicle, Car>;

declare function among<T, const U>(list: readonly T[], item: U & Overlaps<U, T>): void;
among(['s', 'm'] as const, 'xl');
declare function trusted<T>(value: T & NotAny<T>): void;
trusted(JSON.parse(text));
declare function load<T = Unspecified>(this: Explicit<T>, key: string): NoInfer<T>;
load('key');

export type HoverNot = Not<null>;
export type HoverNotShape = Not<{ ok: true }>;
export type HoverWithout = Without<Car>;
export type HoverOneOf = OneOf<{ card: string } | { iban: string }>;
export type HoverOpenUnion = OpenUnion<Known, 'op', { arg: unknown }>;
export type HoverRange = Range<{ car: Taxi; owner: string }, { car: Vehicle }>;
export type HoverKeysOfType = KeysOfType<Car, number>;
export type HoverKeysAccepting = KeysAccepting<Car, number>;
export const identified: Not<{ id: unknown }> = { id: undefined };

type Login = StringExcept<'root' | 'admin'>;
declare const login: Login;
export const reserved: Login = 'root';
export const unchecked: StringExcept<`data-${string}`> = text;
export const suffixed: StringExcept<`${string}.ts`> = 'a';
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
export const many: StringExcept<`${Digit}${Digit}-${string}`> = 'a';
export const root: Not<'root'> = 'root';
export const square: Not<{ kind: 'square' }> = { kind: 'square' };
export const counted: number = login;

declare const loose: { team: string; round: string };
export const scores: WithRest<{ team: string }, number> = loose;
export const misfit: OpenUnion<Known, 'op', { arg: unknown }, { anyTag: true }> = { op: 'add', arg: 'one' };
export const coded: OpenUnion<{ status: 200 }, 'status', {}, { anyTag: true }> = 0;

export type Unbounded<T> = Including<T, null>;
export function clear<T extends Super<T, null>>(slot: { value: Including<T, null> }) {
  slot.value = undefined;
}

export type HoverStringExcept = { login: Login; name: StringExcept<'root'> };
export type HoverNotWord = Not<'root' | object | null | undefined>;
export type HoverWithRest = WithRest<{ team: string }, number>;
export type HoverWithRestSnakeCase = WithRest<{ team_name: string }, number>;
export type HoverAnyTag = OpenUnion<Known, 'op', { arg: unknown }, { anyTag: true }>;
export type HoverIncluding = Including<Vehicle, Car>;
