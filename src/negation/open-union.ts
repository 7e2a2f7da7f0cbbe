import type { Simplify } from '../basic/simplify.js';
import type { StringExcept } from './string-except.js';
import type { Violation } from '../basic/violation.js';
import type { PrimitivesMeet } from '../internal/constraint/primitives-meet.js';
import type { NotAny } from './not-any.js';
import type { Refusal } from '../internal/constraint/refusal.js';

/**
 * A tagged union with a catch-all member that does not swallow the known ones: testing for a known tag narrows to its
 * member alone.
 *
 * @remarks
 * With `{ anyTag: true }` the catch-all's tag is `StringExcept` of the known ones, with its limits, so the one type
 * both accepts values and narrows. The known tags must then be strings.
 *
 * Without it this is a type to read, and `OpenUnionInput` accepts values. The catch-all's tag is a stand-in: `'~other'`,
 * or `5e-324` among numbers. To compare it with a tag that is not known, first assign it to a `string` or a `number`.
 *
 * @typeParam Known - The known members. Their tags are strings or numbers.
 * @typeParam Tag - The key that tells the members apart.
 * @typeParam Rest - The other keys of the catch-all member.
 * @typeParam Options - `anyTag`: whether the catch-all takes every tag that is not known.
 *
 * @example
 * ```ts
 * import type { OpenUnion } from 'type-lattice';
 *
 * type Known = { op: 'add'; arg: number } | { op: 'say'; arg: string };
 * declare const message: OpenUnion<Known, 'op', { arg: unknown }>;
 *
 * if (message.op === 'add') {
 *   const arg = message.arg;
 *   //=> number
 * } else if (message.op !== 'say') {
 *   const arg = message.arg;
 *   //=> unknown
 * }
 *
 * const wave: OpenUnion<Known, 'op', { arg: unknown }, { anyTag: true }> = { op: 'wave', arg: null };
 * ```
 *
 * @see {@link OpenUnionInput}
 * @category Negation
 */
export type OpenUnion<
  Known extends Record<Tag, string | number>,
  Tag extends PropertyKey,
  Rest = {},
  Options extends { anyTag?: boolean } = {},
> = [WideTags<Known[Tag]>] extends [never]
  ? Opened<Known, Tag, Rest, Options extends { anyTag: true } ? OtherTag<Known[Tag]> : StandInTag<TagKind<Known[Tag]>>>
  : Violation<'a known tag must be a literal or a pattern', Known[Tag]>;

type Opened<Known, Tag extends PropertyKey, Rest, Value> = [Value] extends [Violation]
  ? Value
  : Known | CatchAll<Tag, Value, Rest>;

type OtherTag<Value> = [Value] extends [string]
  ? StringExcept<Value>
  : Violation<'anyTag needs tags that are strings', Value>;

/**
 * A constraint for a value that goes into an `OpenUnion`: with a known tag it must fit that member, and with any other
 * tag it must fit `Rest`.
 *
 * @remarks
 * Write `const T extends OpenUnionInput<T, Known, Tag, Rest>`, so that the tag is inferred as a literal. A tag that may
 * be a known one, such as `string`, must fit that member too. `any` is refused, by `never`.
 *
 * @typeParam T - The inferred type.
 * @typeParam Known - The known members. Their tags are strings or numbers.
 * @typeParam Tag - The key that tells the members apart.
 * @typeParam Rest - The other keys of the catch-all member.
 *
 * @example
 * ```ts
 * import type { OpenUnionInput } from 'type-lattice';
 *
 * type Known = { op: 'add'; arg: number } | { op: 'say'; arg: string };
 * declare function send<const T extends OpenUnionInput<T, Known, 'op', { arg: unknown }>>(message: T): void;
 *
 * send({ op: 'add', arg: 1 });
 * send({ op: 'wave', arg: null });
 * //@ts-expect-error a known tag must have its own shape
 * send({ op: 'add', arg: 'one' });
 * ```
 *
 * @see {@link OpenUnion}
 * @category Negation
 */
export type OpenUnionInput<T, Known extends Record<Tag, string | number>, Tag extends PropertyKey, Rest = {}> = [
  NotAny<T>,
  never,
  never,
] extends [never, T, Known]
  ? never
  : [WideTags<Known[Tag]> | Misfits<T, Known, Tag>] extends [never]
    ? Known | CatchAll<Tag, TagKind<Known[Tag]>, Rest>
    : Refusal<T, InputFault<T, Known, Tag> & Record<string, unknown>, Known | CatchAll<Tag, TagKind<Known[Tag]>, Rest>>;

type InputFault<T, Known extends Record<Tag, string | number>, Tag extends PropertyKey> = [
  WideTags<Known[Tag]>,
] extends [never]
  ? Violation<'a known tag must have its own shape', Misfits<T, Known, Tag>>
  : Violation<'a known tag must be a literal or a pattern', Known[Tag]>;

type CatchAll<Tag extends PropertyKey, Value, Rest> = Simplify<{ [_ in Tag]: Value } & Rest>;

// `number` is assignable to a numeric enum, so the test is on its text.
type WideTags<Value extends string | number> = Value extends unknown
  ? string extends `${Value}`
    ? Value
    : `${number}` extends `${Value}`
      ? Value
      : never
  : never;

/** With no known member, the tags are strings. */
type TagKind<Value> = [Value] extends [string] ? string : [Value] extends [number] ? number : string | number;

type StandInTag<Kind> = Kind extends number ? 5e-324 : '~other';

/** The known members whose tag a member of `T` may have, without fitting them. */
type Misfits<T, Known, Tag extends PropertyKey> = T extends Known
  ? never
  : T extends Record<Tag, infer Value>
    ? MisfitsAmong<Known, T, Value, Known, Tag>
    : never;

type MisfitsAmong<Member, T, Value, Known, Tag extends PropertyKey> =
  Member extends Record<Tag, infer KnownValue>
    ? Retagged<T, Tag, CommonTags<Value, KnownValue>> extends Known
      ? never
      : Member
    : never;

type CommonTags<Value, KnownValue> = Value extends KnownValue
  ? Value
  : KnownValue extends Value
    ? KnownValue
    : PrimitivesMeet<Value, KnownValue> extends true
      ? KnownValue
      : never;

type Retagged<T, Tag extends PropertyKey, Value> = [Value] extends [never]
  ? never
  : { [K in keyof T]: K extends Tag ? Value : T[K] };
