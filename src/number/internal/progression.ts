// The members of an arithmetic progression, as number literals.
//
// The compiler refuses a template that multiplies out to 100,000 texts, and infers from a union in quadratic time. So the
// texts are made and parsed in batches of at most 1,000, and only the numbers are gathered in one union.

import type { FourDigitsOrMore } from '../../internal/number/digits-or-more.js';
import type { Digit, DigitsFrom, DigitsUpTo } from './digit.js';
import type {
  HighDigits,
  LowDigit,
  NaturalDifference,
  NaturalProduct,
  NaturalQuotient,
  NaturalSum,
  ReverseDigits,
  TimesDigit,
  ToNatural,
} from './natural.js';
import type { ParseNumbers } from './operand.js';
import type { NumberSign } from './signed.js';
import type { SumWithEach } from './sum-with-each.js';

/**
 * The naturals from `First` to `Last`, which are both members, each written between a sign and a suffix.
 *
 * A step that ends in zero leaves the last digit alone, so that digit moves to the suffix.
 */
export type Progression<
  Sign extends NumberSign,
  First extends string,
  Last extends string,
  Step extends string,
  Suffix extends string = '',
> = First extends ''
  ? | (Suffix extends '' ? 0 : ParseNumbers<`${Sign}${Suffix}`>)
    | (Last extends '' ? never : Progression<Sign, Step, Last, Step, Suffix>)
  : Step extends `0${infer Tenth}`
    ? Progression<Sign, HighDigits<First>, HighDigits<Last>, Tenth, `${LowDigit<First>}${Suffix}`>
    : Step extends '1'
      ? ParseDecades<Sign, ConsecutiveTexts<HighDigits<First>, HighDigits<Last>>, First, Last, Suffix>
      : SteppedNumbers<Sign, First, Step, NaturalQuotient<NaturalDifference<Last, First>, Step>, Suffix>;

// A step of one: every number of tens from the first to the last, with each digit that may follow it.

type ParseDecades<
  Sign extends NumberSign,
  Tens extends string,
  First extends string,
  Last extends string,
  Suffix extends string,
> = Tens extends unknown ? ParseNumbers<`${Sign}${DecadeTexts<Tens, First, Last>}${Suffix}`> : never;

type ConsecutiveTexts<First extends string, Last extends string> = First extends Last
  ? ReverseDigits<First>
  : First extends ''
    ? '' | ConsecutiveTexts<'1', Last>
    : DecadeTexts<ConsecutiveTexts<HighDigits<First>, HighDigits<Last>>, First, Last>;

/** Each number of tens with each digit that keeps it between `First` and `Last`. */
type DecadeTexts<Tens extends string, First extends string, Last extends string> = Tens extends unknown
  ? `${Tens}${DigitsAtEdge<Tens, First, DigitsFrom> & DigitsAtEdge<Tens, Last, DigitsUpTo>}`
  : never;

/** The digits that may follow these tens: all, unless they are the tens of the bound `Edge`. */
type DigitsAtEdge<Tens, Edge extends string, Allowed extends Digit[]> =
  Tens extends ReverseDigits<HighDigits<Edge>> ? Allowed[LowDigit<Edge>] : Digit;

// Any other step: every tenth member ends in the same digit, and without that digit those members are again a progression
// with the same step. Such a strand starts within one step of its siblings, so a short step leaves few different strands,
// and the compiler works out each of them once. `Steps` is one less than the number of members.

type SteppedNumbers<
  Sign extends NumberSign,
  First extends string,
  Step extends string,
  Steps extends string,
  Suffix extends string,
> = Steps extends FourDigitsOrMore
  ? Step extends FourDigitsOrMore
    ? ParseBlocks<Sign, ConsecutiveTexts<'', WholeThousands<Steps>>, First, Step, Steps, Suffix>
    : ParseStrands<Sign, Strands<First, Step, Steps>, Step, Suffix>
  : ParseNumbers<`${Sign}${SteppedTexts<First, Step, Steps>}${Suffix}`>;

type ParseStrands<Sign extends NumberSign, Each, Step extends string, Suffix extends string> = Each extends Strand
  ? SteppedNumbers<Sign, Each[0], Step, Each[1], `${Each[2]}${Suffix}`>
  : never;

// Without the `infer`, the compiler walks the whole recursion over stand-in arguments to check each use of this type.
type SteppedTexts<First extends string, Step extends string, Steps extends string> =
  TextsOfSteps<First, Step, Steps> extends infer Texts extends string ? Texts : never;

type TextsOfSteps<First extends string, Step extends string, Steps extends string> =
  HighDigits<Steps> extends ''
    ? ReverseDigits<TermAt<First, Step, DigitsUpTo[LowDigit<Steps>]>>
    : First extends ''
      ? '' | SteppedTexts<Step, Step, NaturalDifference<Steps, '1'>>
      : StrandTexts<Strands<First, Step, Steps>, Step>;

type StrandTexts<Each, Step extends string> = Each extends Strand
  ? `${SteppedTexts<Each[0], Step, Each[1]>}${Each[2]}`
  : never;

type TermAt<First extends string, Step extends string, Index extends Digit> = Index extends unknown
  ? NaturalSum<First, TimesDigit<Step, Index>>
  : never;

/** Every tenth member of a progression, without the last digit that they share. */
type Strand = [first: string, steps: string, lastDigit: Digit];

type Strands<
  First extends string,
  Step extends string,
  Steps extends string,
  Index extends Digit = Digit,
> = Index extends unknown
  ? StrandFrom<TermAt<First, Step, Index>, HighDigits<NaturalDifference<Steps, ToNatural<`${Index}`>>>>
  : never;

type StrandFrom<Term extends string, Steps> = [HighDigits<Term>, Steps, LowDigit<Term>];

// A long step leaves few strands alike, and an addition for every member would pass the compiler's limit of five
// million instantiations. So the members are cut into blocks of a thousand, and the first of each block is added to the
// same multiples of the step, all at once. The blocks start with the same three low digits, and share that work too.

type WholeThousands<N extends string> = HighDigits<HighDigits<HighDigits<N>>>;

type ParseBlocks<
  Sign extends NumberSign,
  Block extends string,
  First extends string,
  Step extends string,
  Steps extends string,
  Suffix extends string,
> = Block extends unknown
  ? ParseNumbers<`${Sign}${BlockTexts<First, Step, Steps, NaturalProduct<'0001', ReverseDigits<Block>>>}${Suffix}`>
  : never;

/** `Skipped` is the number of members in the blocks before this one. */
type BlockTexts<First extends string, Step extends string, Steps extends string, Skipped extends string> = SumWithEach<
  SteppedTexts<'', Step, StepsInBlock<NaturalDifference<Steps, Skipped>>>,
  NaturalSum<First, NaturalProduct<Step, Skipped>>
>;

type StepsInBlock<StepsLeft extends string> = StepsLeft extends FourDigitsOrMore ? '999' : StepsLeft;
