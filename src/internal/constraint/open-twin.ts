import type { IsAny } from '../../predicate/is-any.js';
import type { NamedKeysOf } from '../key/named-keys-of.js';

/**
 * Marks the member of `Without` that has an index signature. That signature only gets a fresh literal past the
 * excess-property check. It declares no key, and another member is the same without it.
 */
export type OpenTwinKey = '~open';

export type IsOpenTwin<Member> = string extends keyof Member
  ? OpenTwinKey extends NamedKeysOf<Member>
    ? true
    : false
  : false;

/** `Shape` without that member, where it stands beside keys that hold values. A bare `Without` stays open. */
export type WithoutOpenTwin<Shape> = Shape extends unknown
  ? IsOpenTwin<Shape> extends true
    ? IfValueless<Shape, Shape[NamedKeysOf<Shape> & keyof Shape]>
    : Shape
  : never;

type IfValueless<Shape, Values> = [Values, IsAny<Values>] extends [undefined, false] ? Shape : never;
