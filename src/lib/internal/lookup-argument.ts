import type { Primitive } from '../../basic/primitive.js';
import type { UnlessErased } from './when-compared.js';

/**
 * The argument of a look-up: `Value` if it may be one of `Members`, and otherwise `never`.
 *
 * A look-up is declared three times. The standard signature comes first, so that a call that compiles without the rule
 * resolves as it did, and last, where `bind`, `call` and `Parameters` read it. The wide one between them reaches the
 * members through `this`: a union of collections can be called only if one overload is identical in all of them.
 */
export type Candidate<Value, Members, Erased> = Value & UnlessErased<Erased, Admission[Verdict<Value, Members>], never>;

// In generic code a verdict stays unresolved, and nothing is assignable to such a type. Used as an index, it is
// replaced by its constraint. A `string` verdict absorbs every `'apart'`, so one pair that may meet admits the
// argument.
type Admission = { [verdict: string]: unknown; apart: never };

/** Most calls have a member of one side within the other, and are spared the test of every pair. */
type Verdict<Value, Members> = [Extract<Value, Members> | Extract<Members, Value>] extends [never]
  ? 'apart' | VerdictOnPairs<Value, Members>
  : 'within';

type VerdictOnPairs<Value, Member> = Value extends unknown
  ? Member extends unknown
    ? MayMeet<Value, Member> extends true
      ? string
      : 'apart'
    : never
  : never;

type MayMeet<Value, Member> = Value extends Member ? true : Member extends Value ? true : PrimitivesMeet<Value, Member>;

/** A branded primitive is assignable to `object` too, and two different brands never meet. */
type PrimitivesMeet<Value, Member> = [Value | Member] extends [Primitive]
  ? [Value | Member] extends [object]
    ? false
    : [Value & Member] extends [never]
      ? false
      : true
  : false;
