/**
 * What an iterable or an asynchronous iterable yields.
 *
 * @remarks
 * A type that is both gives what `for...of` yields. The members of a union that cannot be iterated are left out, and `any`
 * gives `unknown`.
 *
 * @typeParam T - The iterable: an array, a set, a map, a generator, a stream and so on.
 *
 * @example
 * ```ts
 * import type { IterableElement } from 'type-lattice';
 *
 * type Entry = IterableElement<Map<string, Date>>;
 * //=> [string, Date]
 * type Line = IterableElement<AsyncGenerator<string, number>>;
 * //=> string
 * ```
 *
 * @see {@link ArrayElement}
 * @category Tuples
 */
export type IterableElement<T> = T extends Iterable<infer Element> ? Element : ElementByMembers<T>;

/**
 * No `lib` before ES2018 has the name `AsyncIterable`, and before TypeScript 5.6 a generator that must be sent a value is
 * no `Iterable`.
 */
type ElementByMembers<T> = T extends { [Symbol.iterator]: () => { next(...given: never): infer Step } }
  ? YieldedBy<Step>
  : T extends { [_ in AsyncIteratorKey]: () => { next(...given: never): PromiseLike<infer Step> } }
    ? YieldedBy<Step>
    : never;

type AsyncIteratorKey = SymbolConstructor extends { asyncIterator: infer Key extends symbol } ? Key : '~asyncIterator';

type YieldedBy<Step> = Step extends { done: true } ? never : Step extends { value: infer Element } ? Element : never;
