import type { Callable } from '../../internal/function/callable.js';
import type { IsTop } from '../../internal/union/is-top.js';
import type { IsAny } from '../../predicate/is-any.js';

/** What `JSON.stringify` goes on with: the result of `toJSON` if there is such a method, which it calls only once. */
// The first test is far cheaper, and an object that has keys passes it only with this one.
export type AfterToJson<T> = T extends { toJSON?: unknown } ? ThroughToJson<T> : T;

type ThroughToJson<T> = T extends { toJSON: (...args: never) => infer Result }
  ? Result
  : 'toJSON' extends keyof T
    ? T | MaybeToJsonResult<T['toJSON' & keyof T], keyof T>
    : T;

type MaybeToJsonResult<Method, Keys> = string extends Keys
  ? never
  : Method extends (...args: never) => infer Result
    ? Result
    : never;

/** The values that `JSON.stringify` writes nothing for. */
export type Unwritten = undefined | void | symbol | Callable;

/** Whether `JSON.stringify` writes a value of this type: `boolean` if it writes some and not others. */
export type IsWritten<T> = IsWrittenAsIs<AfterToJson<T>>;

type IsWrittenAsIs<T> =
  IsTop<T> extends true ? true | (IsAny<T> extends true ? never : false) : T extends Unwritten ? false : true;
