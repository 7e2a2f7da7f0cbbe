import { expectTypeOf } from 'expect-type';
import type {
  Absolute,
  Add,
  Divide,
  GreaterThan,
  GreaterThanOrEqual,
  InRange,
  IntClosedRange,
  IntRange,
  Integer,
  IsInteger,
  LessThan,
  LessThanOrEqual,
  Multiply,
  Negative,
  NonNegative,
  NonNegativeInteger,
  Remainder,
  Subtract,
  Tagged,
  Violation,
} from 'type-lattice';
import { some } from '../support.js';

// An alias that is instantiated later gives the direct result.
type Later<N extends number> = [
  Add<N, 1>,
  Subtract<1, N>,
  Multiply<N, N>,
  Divide<N, 2>,
  Remainder<N, 2>,
  IntRange<N, 5>,
  IntClosedRange<2, N>,
];
expectTypeOf<Later<3>>().toEqualTypeOf<[4, -2, 9, 1, 1, 3 | 4, 2 | 3]>();
type Compared<N extends number> = [LessThan<N, 3>, LessThanOrEqual<N, 3>, GreaterThan<3, N>, GreaterThanOrEqual<3, N>];
expectTypeOf<Compared<3>>().toEqualTypeOf<[false, true, false, true]>();
type Sorted<N extends number> = [
  Absolute<N>,
  Negative<N | -9>,
  NonNegative<N | -9>,
  NonNegativeInteger<N>,
  IsInteger<N>,
];
expectTypeOf<Sorted<-1 | 2.5 | 3>>().toEqualTypeOf<[1 | 2.5 | 3, -1 | -9, 2.5 | 3, 3, boolean]>();

// So it does where the parameter is inside a tag, and any number of tags hide no literal.
type Metres<N> = Tagged<Tagged<N, 'Metres'>, 'Checked', Date>;
type Measured<N extends number> = [
  Add<Metres<N>, 1>,
  LessThan<Metres<N>, 0>,
  IntRange<Metres<N>, 0>,
  Absolute<Metres<N>>,
  IsInteger<Metres<N>>,
  Integer<Metres<N>>,
  InRange<Metres<N>, -5, Metres<5>>,
];
expectTypeOf<Measured<-2>>().toEqualTypeOf<[-1, true, -2 | -1, 2, true, unknown, unknown]>();
some<InRange<Metres<9>, 0, 5>>() satisfies Violation<'must be between 0 and 5'>;

// A body reads what the bound promises, and no more.
function body<N extends number, Big extends bigint, Anything>(value: N) {
  some<
    [
      Add<N, 1>,
      Subtract<N, 1>,
      Multiply<N, 2>,
      Divide<N, 2>,
      Remainder<N, 2>,
      IntRange<0, N>,
      IntClosedRange<0, N>,
      Absolute<N>,
    ]
  >() satisfies number[];
  some<[Negative<N>, NonNegative<N>, NonNegativeInteger<N>]>() satisfies N[];
  some<Absolute<Big>>() satisfies bigint;
  some<
    [LessThan<N, 1>, LessThanOrEqual<N, 1>, GreaterThan<N, 1>, GreaterThanOrEqual<N, 1>, IsInteger<Anything>]
  >() satisfies boolean[];

  some<Add<N, 1>>() satisfies Add<N, 1 | 2>;

  // @ts-expect-error N may be 1
  some<IsInteger<N>>() satisfies false;
  // @ts-expect-error N may be 0.5
  some<IsInteger<N>>() satisfies true;
  // @ts-expect-error N may be 0
  some<LessThan<N, 1>>() satisfies false;
  // @ts-expect-error the sum is another number
  some<Add<N, 1>>() satisfies N;
  // @ts-expect-error N may be -1
  some<Absolute<N>>() satisfies N;
  // @ts-expect-error N may be -1
  some<Negative<N>>() satisfies never;
  // @ts-expect-error N may be -1
  value satisfies NonNegative<N>;
  // @ts-expect-error N may be 0.5
  value satisfies NonNegativeInteger<N>;
  // @ts-expect-error N may be 0
  0 satisfies IntRange<0, N>;
  // @ts-expect-error the results differ
  some<Add<N, 1 | 2>>() satisfies Add<N, 1>;
  // @ts-expect-error the results differ
  some<Divide<number, N>>() satisfies Divide<1, N>;
  // @ts-expect-error the results differ
  some<LessThan<N, 1 | 5>>() satisfies LessThan<N, 1>;
  // @ts-expect-error the results differ
  some<IntRange<0 | 5, N>>() satisfies IntRange<5, N>;
  // @ts-expect-error the results differ
  some<Negative<N>>() satisfies NonNegative<N>;
}

// A bound leaves the body's checks on.
function bounded<N extends number & InRange<N, 0, 1>, Whole extends number & Integer<Whole>>(share: N, count: Whole) {
  share.toFixed(count);
  // @ts-expect-error there is no such key
  share.length;
  // @ts-expect-error there is no such key
  count.length;
  // @ts-expect-error it is a number
  share satisfies string;
}

// A caller forwards it.
declare function next<N extends number>(value: N): Add<N, 1>;
declare function wait<N extends number>(seconds: NonNegative<N>, tries: NonNegativeInteger<N>): Absolute<N>;
declare function rewind<N extends number>(seconds: Negative<N>): void;
<N extends number>(value: N): Add<N, 1> => next(value);
<N extends number>(seconds: NonNegative<N>, tries: NonNegativeInteger<N>): Absolute<N> => wait(seconds, tries);
<N extends number>(seconds: Negative<N>) => rewind(seconds);
// @ts-expect-error N may be 1
<N extends number>(seconds: N) => rewind(seconds);
<N extends number, Sub extends N>(tries: NonNegativeInteger<Sub>): NonNegativeInteger<N> => tries;
