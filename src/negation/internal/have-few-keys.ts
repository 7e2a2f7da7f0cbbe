import type { AnyMember } from '../../internal/union/any-member.js';
import type { IsEqual } from '../../predicate/is-equal.js';
import type { NamedKeysOf } from '../../internal/key/named-keys-of.js';

/** Whether no member of `Shapes` has more than 32 keys, and the product of their numbers of keys is at most 400. */
export type HaveFewKeys<Shapes, Product extends 0[] = [0]> = [Shapes] extends [never]
  ? true
  : AnyMember<Shapes> extends infer Shape
    ? TimesKeys<Product, NamedKeysOf<Shape>> extends infer Next extends 0[]
      ? HaveFewKeys<OtherMembers<Shapes, Shape>, Next>
      : false
    : never;

/** `Factor` repeated once for each key, or `false` past either limit. */
type TimesKeys<Factor extends 0[], Keys, Product extends 0[] = [], Count extends 0[] = []> = '400' extends keyof Product
  ? false
  : [Keys] extends [never]
    ? Product
    : Count['length'] extends 32
      ? false
      : TimesKeys<Factor, Exclude<Keys, AnyMember<Keys>>, [...Product, ...Factor], [...Count, 0]>;

type OtherMembers<Union, Member> = Union extends unknown
  ? IsEqual<Union, Member> extends true
    ? never
    : Union
  : never;
