import type { Simplify } from '../basic/simplify.js';
import type { Violation } from '../basic/violation.js';
import type { UnlessGeneric } from '../internal/generic/unless-generic.js';
import type { IfAllNamed } from '../internal/key/if-all-named.js';
import type { PresentValue } from '../internal/key/present-value.js';
import type { AnySpelling, KeysNamed, Spellings, TextNames } from '../internal/key/same-key.js';
import type { OwnSpelling } from './internal/pick-keys.js';
import type { SignaturesOf } from './internal/signature.js';

/**
 * Makes some keys of an object type, or some elements of a tuple, required.
 *
 * @remarks
 * Each member of a union is changed on its own. A function or a class keeps its last signature, without type
 * parameters.
 *
 * No required element may follow an optional one, so a tuple changes only up to the first optional element that is not
 * among the keys. A tuple with optional elements may have 200 elements in all; a longer one gives a `Violation`.
 *
 * In generic code the result is assignable to `T`, so a type predicate may narrow to it.
 *
 * @typeParam T - The object or tuple type.
 * @typeParam Keys - The keys that lose their `?`.
 *
 * @example
 * ```ts
 * import type { SetRequired } from 'type-lattice';
 *
 * type Saved = SetRequired<{ readonly id?: number; title?: string }, 'id'>;
 * //=> { readonly id: number; title?: string }
 * type Point = SetRequired<[number?, number?, number?], 0 | 1>;
 * //=> [number, number, number?]
 * ```
 *
 * @see {@link SetOptional}
 * @category Objects
 */
export type SetRequired<T, Keys extends AnySpelling<keyof T>> =
  RequiredInEach<T, Keys> extends infer Result extends UnlessGeneric<RequiredInEach<T, Keys>>
    ? Result
    : T & RequiredInEach<T, Keys>;

type RequiredInEach<T, Keys extends PropertyKey> = T extends readonly unknown[]
  ? RequiredInArray<T, Keys>
  : T extends object
    ? SignaturesOf<T> & RequiredByKey<T, Keys, OwnSpelling<T, Keys>, Spellings<Keys>>
    : T;

/** In an intersection a property is optional only if it is so in every member, so marks without `?` require it. */
type RequiredByKey<T, Keys extends PropertyKey, Own extends keyof T, Spelled> =
  true extends IfAllNamed<Keys>
    ? RequiredInObject<T & MarksAt<T, Own>, T, Spelled>
    : RequiredInObject<T & { [K in keyof T as K extends Spelled ? K : never]-?: unknown }, T, Spelled>;

/** Only under an alias of its own does it take `readonly` from `T`. */
type MarksAt<T, Keys extends keyof T> = { [_ in Keys]-?: unknown };

type RequiredInObject<Marked, T, Spelled> = {
  [K in keyof Marked]: K extends Spelled ? Required<T>[K & keyof T] : Marked[K];
} & {};

/** An array with members of its own, such as `RegExpMatchArray`, cannot be rebuilt from its elements. */
type RequiredInArray<T extends readonly unknown[], Keys extends PropertyKey> = keyof T extends
  keyof unknown[] | `${number}`
  ? RequiredInTuple<T, TextNames<Keys>>
  : T & Simplify<Required<Pick<T, KeysNamed<T, Keys> & keyof T>>>;

type RequiredInTuple<T extends readonly unknown[], Positions> =
  T extends Required<T>
    ? T
    : '200' extends keyof T
      ? Violation<'tuple has more than 200 elements', Required<T>['length']>
      : T extends unknown[]
        ? RequireLeading<T, Positions>
        : Readonly<RequireLeading<T, Positions>>;

type RequireLeading<Rest extends readonly unknown[], Positions, Done extends unknown[] = []> = Rest extends readonly [
  infer Head,
  ...infer Tail,
]
  ? RequireLeading<Tail, Positions, [...Done, Head]>
  : ['0', `${Done['length']}`, Rest] extends [keyof Rest, Positions, readonly [unknown?, ...infer Tail]]
    ? RequireLeading<Tail, Positions, [...Done, PresentValue<Rest, '0' & keyof Rest>]>
    : [...Done, ...Rest];
