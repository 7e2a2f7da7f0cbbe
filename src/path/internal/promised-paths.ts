import type { BareView } from '../../internal/deep/platform-leaf.js';
import type { WhileGeneric } from '../../internal/generic/while-generic.js';
import type { TagKey } from '../../internal/key/tag-key.js';
import type { Shallower } from './paths-options.js';
import type { PathEnd } from './step.js';

/** The paths of up to three segments that a generic `T` has, whatever its type parameters turn out to be. */
export type PromisedPaths<T, Options> = Options extends { leavesOnly: true } | { bracketNotation: true }
  ? never
  : Promised<T, Options extends { depth: infer Depth extends 1 | 2 } ? Depth : 3, PathEnd<Options>>;

// The `infer` keeps the compiler from following the recursion while `Depth` is a parameter.
type Promised<T, Depth, End> = [Depth] extends [infer Known] ? PromisedTo<T, Known, End> : never;

// A test on a type parameter waits, so there the keys are read off its bound, less those that an array would have.
type PromisedTo<T, Depth, End> = Depth extends 1 | 2 | 3
  ? WhileGeneric<T, ThroughKeys<T, keyof unknown[], Shallower[Depth], End>> | OfKnownShape<T, Shallower[Depth], End>
  : never;

type OfKnownShape<T, Depth extends number, End> = T extends End | BareView<T>
  ? never
  : T extends readonly unknown[]
    ? number extends T['length']
      ? `${number}` | `${number}.${Promised<T[10_000], Depth, End>}`
      : ThroughKeys<{ [Key in keyof T & `${number}`]: T[Key] }, never, Depth, End>
    : ThroughKeys<T, number, Depth, End>;

// To test a value against the keys of a generic mapped type, the compiler renames each key that the bound has.
// The test on `Depth` hides the recursion, which TypeScript 5.4 would call circular.
type ThroughKeys<T, Skipped, Depth, End> = Depth extends number
  ? string &
      keyof {
        [
          Key in keyof T as Key extends Skipped | symbol | TagKey | `${string}.${string}`
            ? never
            : `${Key & (string | number)}` | `${Key & (string | number)}.${Promised<T[Key], Depth, End>}`
        ]: unknown;
      }
  : never;
