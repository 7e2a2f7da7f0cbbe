/**
 * The reason why a type was refused. No value has this type, so whatever is checked against it fails to compile, and
 * the compiler prints the reason.
 *
 * @remarks
 * `any` is assignable to every type but `never`, a `Violation` included. A constraint that refuses `any` therefore
 * resolves to `never` for it.
 *
 * @typeParam Message - A short phrase that says what is wrong.
 * @typeParam Detail - The offending type or key.
 *
 * @example
 * ```ts
 * import type { Violation } from 'type-lattice';
 *
 * type NonEmpty<T> = [T] extends [''] ? Violation<'must not be empty', T> : unknown;
 * declare function greet<T extends string & NonEmpty<T>>(name: T): void;
 *
 * greet('Ada');
 * //@ts-expect-error must not be empty
 * greet('');
 * ```
 *
 * @category Basics
 */
export interface Violation<Message extends string = string, Detail = unknown> {
  /** Holds a `never`, so that no value can be written for it. */
  readonly '~violation': readonly [message: Message, detail: Detail, value: never];
}
