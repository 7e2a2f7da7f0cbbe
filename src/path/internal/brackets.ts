import type { NamedKey } from '../../internal/key/named-key.js';
import type { KnownValueAtSegment, SegmentsInto } from './step.js';

/** A string that may name a key in brackets. */
export type WithBrackets = `${string}[${string}]${string}`;

/**
 * The keys of a path such as `lines[0].sku`. It follows `T`, since only the type can tell a key that holds brackets from
 * a key and an index.
 */
export type ReadBrackets<T, Path, End> = ReadOn<T, `.${Path & string}`, End, []>;

/** `Text` is what is left of the path: nothing, or a dot or a bracket and more. */
type ReadOn<T, Text, End, Done extends unknown[]> = Text extends ''
  ? Done
  : (Text extends `.${infer Rest}` ? AfterDot<T, Rest, End> : InBrackets<Text>) extends [infer Key, infer Left]
    ? ReadOn<KnownValueAtSegment<T, Key>, Left, End, [...Done, Key]>
    : never;

// Each of the steps below gives a key, and the text after it.

type UpToDot<Text> = Text extends `${infer Key}.${infer Rest}` ? [Key, `.${Rest}`] : [Text, ''];

/** A declared key is taken as it is. So is one under an index signature, if its brackets would lead nowhere. */
type AfterDot<T, Text, End> = UpToDot<Text>[0] extends `${string}[${string}`
  ? true extends Declares<T, UpToDot<Text>[0]>
    ? UpToDot<Text>
    : Text extends `${infer Key}[${infer Rest}`
      ? UnlessDeadEnd<T, LongestKey<T, Key, Rest, [Key, `[${Rest}`]>, UpToDot<Text>, End>
      : never
  : UpToDot<Text>;

type Declares<T, Key> = T extends object
  ? Required<T> extends { [_ in NamedKey<Key & string>]: unknown }
    ? Key extends NamedKey<Key & string>
      ? true
      : never
    : never
  : never;

/** The longest declared key that a bracket follows, or else the `Shortest`. */
type LongestKey<T, Before extends string, Text, Shortest> = Text extends `${infer More}[${infer Rest}`
  ? More extends `${string}.${string}`
    ? Shortest
    : LongestKey<
        T,
        `${Before}[${More}`,
        Rest,
        true extends Declares<T, `${Before}[${More}`> ? [`${Before}[${More}`, `[${Rest}`] : Shortest
      >
  : Shortest;

type UnlessDeadEnd<T, Cut, Whole extends unknown[], End> = Cut extends [infer Key, infer Left]
  ? [Key, Declares<T, ''>] extends ['', never]
    ? Prefer<InBrackets<Left>, Offers<T, InBrackets<Left>[0], End>, Whole, Offers<T, Whole[0], End>>
    : Prefer<Cut, Offers<KnownValueAtSegment<T, Key>, InBrackets<Left>[0], End>, Whole, Offers<T, Whole[0], End>>
  : never;

type Offers<T, Key, End> = Key extends SegmentsInto<T, End> ? true : false;
type Prefer<First, FirstLeadsOn, Second, SecondLeadsOn> = [FirstLeadsOn, SecondLeadsOn] extends [false, true]
  ? Second
  : First;

/** Brackets that are empty, open or followed by stray text stand for a key of that very spelling. */
type InBrackets<Text> = Text extends `["${infer Key}"]${infer Left}`
  ? IfWellEnded<Key, Left, Text>
  : Text extends `['${infer Key}']${infer Left}`
    ? IfWellEnded<Key, Left, Text>
    : Text extends `[]${string}`
      ? UpToDot<Text>
      : Text extends `[${infer Key}]${infer Left}`
        ? IfWellEnded<Key, Left, Text>
        : UpToDot<Text>;

type IfWellEnded<Key, Left, Text> = Left extends '' | `${'.' | '['}${string}` ? [Key, Left] : UpToDot<Text>;
