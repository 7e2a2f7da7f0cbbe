import type {
  Absolute,
  Add,
  Divide,
  GreaterThan,
  GreaterThanOrEqual,
  InRange,
  IntClosedRange,
  Integer,
  IntRange,
  IsInteger,
  LessThan,
  LessThanOrEqual,
  Multiply,
  Negative,
  NonNegative,
  NonNegativeInteger,
  Remainder,
  Subtract,
} from 'type-lattice';

declare const measured: number;
declare const either: 0.5 | 2;
declare const parsed: any;

declare function opacity<N extends number & InRange<N, 0, 1>>(value: N): void;
opacity(1.01);
opacity(either);
opacity(measured);
opacity(parsed);

declare function repeat<N extends Integer<N>>(times: N): void;
repeat(1.5);
repeat(measured);
repeat('3');

declare function backwards<N extends number & InRange<N, 10, 1>>(value: N): void;
backwards(5);
declare function unbounded<N extends number & InRange<N, 0, number>>(value: N): void;
unbounded(5);

declare function take<N extends number>(count: NonNegativeInteger<N>): void;
take(-1);

export function notForwarded<N extends number>(value: N) {
  opacity(value);
}

export const outside: IntClosedRange<1, 6> = 7;
export const outsideLarge: IntRange<0, 256> = 256;
export const tooMany: IntRange<0, 1_000_000_000> = 0;
export const endFirst: IntRange<5, 1> = 5;
export const fractionalBound: IntRange<0, 2.5> = 0;
export const noStep: IntRange<0, 10, 0> = 0;

export const unsafeOperand: Add<1e21, 1> = 0;
export const unsafeResult: Multiply<1e9, 1e9> = 0;
export const passedOn: Add<Divide<7, 0>, 1> = 0;

export type HoverIntRange = IntRange<0, 12>;
export type HoverIntClosedRange = IntClosedRange<-10, 60, 5>;
export type HoverAdd = Add<1 | 2, 10>;
export type HoverSubtract = Subtract<5, 12>;
export type HoverMultiply = Multiply<1920, 1080>;
export type HoverDivide = Divide<6, 0 | 2>;
export type HoverRemainder = Remainder<3725, 60>;
export type HoverLessThan = LessThan<1e-7, 0.001>;
export type HoverLessThanOrEqual = LessThanOrEqual<1 | 5, 3>;
export type HoverGreaterThan = GreaterThan<number, 0>;
export type HoverGreaterThanOrEqual = GreaterThanOrEqual<2, 2>;
export type HoverAbsolute = Absolute<-1.5>;
export type HoverNegative = Negative<-1 | 2>;
export type HoverNonNegative = NonNegative<-1 | 2>;
export type HoverNonNegativeInteger = NonNegativeInteger<1.5 | 2>;
export type HoverIsInteger = IsInteger<1 | 1.5>;
