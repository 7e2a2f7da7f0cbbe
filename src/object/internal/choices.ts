import type { IsFew } from '../../internal/constraint/is-few.js';
import type { Primitive } from '../../basic/primitive.js';
import type { Simplify } from '../../basic/simplify.js';
import type { Violation } from '../../basic/violation.js';
import type { IfAllNamed } from '../../internal/key/if-all-named.js';
import type { NamedKey } from '../../internal/key/named-key.js';
import type { Spellings } from '../../internal/key/same-key.js';
import type { TagKey } from '../../internal/key/tag-key.js';
import type { InitialOf, WithInitial } from '../../internal/union/initial.js';
import type { Filler, LastMembers } from '../../internal/union/last-members.js';
import type { OmitKeys, OwnSpelling } from './pick-keys.js';

type Rule = 'some' | 'one' | 'one or none' | 'all or none';

/** Each member of `Whole`, with a group of its keys replaced by the choices that the rule leaves. */
export type WithChoices<T, Whole, Keys extends PropertyKey, How extends Rule> = T extends Primitive
  ? T
  : T extends object
    ? OutsideGroup<T, GroupIn<T, Keys>> & Choices<T, Whole, GroupIn<T, Keys>, How>
    : T;

/** The properties that `Keys` names or, as the key of an index signature, covers. */
type GroupIn<T, Keys extends PropertyKey> = keyof T &
  (true extends IfAllNamed<Keys>
    ? OwnSpelling<T, TagKey extends Keys ? Exclude<Keys, TagKey> : Keys>
    : keyof { [K in keyof T as K extends TagKey ? never : Extract<NamedKey<K>, Spellings<Keys>>]: 0 });

/** The other keys are written once, beside the union of choices, and not in each of its members. */
type OutsideGroup<T, Group> =
  NoInfer<Group> extends never ? unknown : keyof T extends Group ? unknown : OmitKeys<T, Group>;

type Choices<T, Whole, Group extends keyof T, How extends Rule> =
  NoInfer<Group> extends never
    ? How extends 'some' | 'one'
      ? Violation<'no named key to require', T>
      : T
    : How extends 'all or none'
      ? RequiredAt<T, Group> | ForbiddenAt<Group>
      : ForEachKey<T, Whole, Group, How> | (How extends 'one or none' ? ForbiddenAt<Group> : never);

/** Flat choices cost the square of their number, so those among all the keys of a large type share their parts. */
type ForEachKey<T, Whole, Group extends keyof T, How> = keyof T extends
  Group | TagKey | number | (string extends keyof T ? string : never)
  ? IsFew<Group> extends false
    ? IsCrowded<Whole> extends true
      ? TooManyChoices
      : ByInitial<T, Group, InitialOf<Group>, How>
    : FlatChoices<T, Group, Group, How>
  : FlatChoices<T, Group, Group, How>;

/** One type for all the members, so that they collapse to it. The look-up keeps this alias's name off it. */
type TooManyChoices = { refusal: Violation<'too many choices in this union: name the keys'> }['refusal'];

type HasSixteen<Union> = LastMembers<Union> extends [Filler, ...unknown[]] ? false : true;

/** Whether a union has 16 members or more, which share 128 keys or more. */
type IsCrowded<Whole> = HasSixteen<Whole> extends true ? HasBatches<keyof Whole, [0, 0, 0, 0, 0, 0, 0, 0]> : false;

type HasBatches<Keys, Count> = Count extends [0, ...infer Fewer]
  ? [Keys] extends [never]
    ? false
    : HasSixteen<Keys> extends true
      ? HasBatches<Exclude<Keys, LastMembers<Keys>[number & keyof LastMembers<Keys>]>, Fewer>
      : false
  : true;

type ByInitial<T, Group extends keyof T, Initial, How> = Initial extends unknown
  ? WithInitial<Group, Initial> extends infer Near extends keyof T
    ? NotChosen<T, Exclude<Group, Near>, How> & FlatChoices<T, Near, Near, How>
    : never
  : never;

// With a bare `Key` for `Key & Group`, TypeScript 7.1 crashes when it writes this into a declaration file.
type FlatChoices<T, Group extends keyof T, Key extends Group, How> = Key extends unknown
  ? Simplify<RequiredAt<T, Key & Group> & NotChosen<T, Exclude<Group, Key>, How>>
  : never;

type NotChosen<T, Keys extends keyof T, How> = How extends 'some' ? { [K in Keys]?: T[K] } : ForbiddenAt<Keys>;

type RequiredAt<T, Keys extends keyof T> = { [K in Keys]-?: T[K] } & {};
type ForbiddenAt<Keys extends PropertyKey> = { [_ in Keys]?: never } & {};
