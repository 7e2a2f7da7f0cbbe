import type { NamedKey } from '../key/named-key.js';

/** `false` if the fixed starts or the fixed ends of two string patterns show that no string matches both. */
export type PatternsMeet<Left extends string, Right extends string> = [FixedEnds<Left>, FixedEnds<Right>] extends [
  [infer LeftStart extends string, infer LeftEnd extends string],
  [infer RightStart extends string, infer RightEnd extends string],
]
  ? [OneStartsOther<LeftStart, RightStart>, OneEndsOther<LeftEnd, RightEnd>] extends [true, true]
    ? true
    : false
  : true;

type OneStartsOther<Left extends string, Right extends string> = Left extends `${Right}${string}`
  ? true
  : Right extends `${Left}${string}`
    ? true
    : false;

type OneEndsOther<Left extends string, Right extends string> = Left extends `${string}${Right}`
  ? true
  : Right extends `${string}${Left}`
    ? true
    : false;

/** The text before a pattern's first placeholder, and the text after its last. */
type FixedEnds<Rest extends string, Start = undefined, Run extends string = ''> = Rest extends ''
  ? [Start extends string ? Start : Run, Run]
  : Rest extends `${infer Head}${infer Tail}`
    ? [NamedKey<Head>] extends [never]
      ? FixedEnds<Tail, Start extends string ? Start : Run>
      : FixedEnds<Tail, Start, `${Run}${Head}`>
    : [Start extends string ? Start : Run, ''];
