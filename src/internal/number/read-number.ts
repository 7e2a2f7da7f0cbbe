import type { Unbranded } from '../key/unbranded.js';

export type DecimalDigit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

/** For each member: the text of a literal, `number` where the value is not known, or a Violation as it came. */
export type ReadNumber<N> = unknown extends N
  ? number
  : N extends number
    ? `${N}` extends LiteralNumberText
      ? `${N}`
      : ReadBareNumber<Unbranded<N, keyof number>>
    : N;

/** The "I" is for Infinity, which is the type of `1e999`. */
type LiteralNumberText = `${DecimalDigit | '-' | 'I'}${string}`;

type ReadBareNumber<N> = N extends number ? (`${N}` extends LiteralNumberText ? `${N}` : number) : number;

/**
 * As {@link ReadNumber}, but without the fraction, as the methods of strings and arrays read a count or a position. From
 * 1e21 on, the text is that of an infinity.
 */
export type ReadCount<N> = WithoutFraction<ReadNumber<N>>;

type WithoutFraction<Text> = Text extends `${bigint}` | number
  ? Text
  : Text extends `${string}e-${string}` | `-0.${string}`
    ? '0'
    : Text extends `${string}e+${string}`
      ? `${Text extends `-${string}` ? '-' : ''}Infinity`
      : Text extends `${infer Whole}.${string}`
        ? Whole
        : Text;
