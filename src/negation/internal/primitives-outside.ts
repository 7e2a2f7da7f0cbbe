import type { DemandedKeys, ShapesIn } from './shapes.js';
import type { Lacking } from './absent.js';
import type { NamedKeysOf } from '../../internal/key/named-keys-of.js';
import type { StringExcept } from '../string-except.js';
import type { StringOtherThan } from '../string-other-than.js';

/** The primitives that are no `X`. */
// The tuples keep these two names out of hovers.
export type PrimitivesOutside<X> = [
  | NullishOutside<X>
  | Unbranded<Exclude<PrimitiveKind, PrimitiveKindOf<X>>, ShapesIn<X>>
  | (string extends PrimitiveKindOf<X> ? OtherStrings<Extract<Present<X>, string>, ShapesIn<X>> : never),
][0];

type PrimitiveKind = string | number | bigint | boolean | symbol;

type NullishOutside<X> = [(null extends X ? never : null) | (undefined extends X ? never : undefined | void)][0];

export type PrimitiveKindOf<X, Kind = PrimitiveKind> = Kind extends unknown
  ? [Extract<Present<X>, Kind>] extends [never]
    ? never
    : Kind
  : never;

/** Without `strictNullChecks`, `null` and `undefined` extend every kind. */
export type Present<X> = Exclude<X, null | undefined>;

type OtherStrings<Words extends string, Shapes> = string extends Words
  ? never
  : Narrowed<Words, Unbranded<string, Shapes>>;

/** `StringExcept` may be a `Violation`. An intersection with a bare `string` would lose their name. */
type Narrowed<Words extends string, Rule> = [StringExcept<Words>] extends [string]
  ? [Rule] extends [object]
    ? StringOtherThan<Words> & Rule
    : StringOtherThan<Words>
  : never;

/** Each primitive that fits none of the shapes, less the brands that would make it fit. */
type Unbranded<Kind, Shapes> = [Shapes] extends [never]
  ? Kind
  : Kind extends unknown
    ? [ShapesThatMayHold<Kind, Shapes>] extends [never]
      ? KindLacking<Kind, Exclude<DemandedKeys<Shapes>, keyof Kind>>
      : never
    : never;

// A bigint's `toStringTag` is a literal, and so would count as the union's tag. The refusal of a promise, which has that
// key too, would then list every member.
type KindLacking<Kind, Keys extends PropertyKey> = [Keys] extends [never]
  ? Kind
  : Lacking<Kind extends bigint ? UntaggedBigInt : Kind, Keys>;

type UntaggedBigInt = [bigint & Partial<Record<typeof Symbol.toStringTag, ArrayLike<string>>>][0];

type ShapesThatMayHold<Kind, Shape> = Shape extends unknown
  ? [NamedKeysOf<Shape>] extends [never]
    ? Extract<Kind, Shape>
    : [DemandedKeys<Shape>] extends [keyof Kind]
      ? Kind
      : never
  : never;
