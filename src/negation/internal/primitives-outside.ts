import type { DemandedKeys, ShapesIn } from './shapes.js';
import type { Lacking } from './absent.js';
import type { NamedKeysOf } from '../../internal/key/named-keys-of.js';
import type { Primitive } from '../../basic/primitive.js';
import type { StringExcept } from '../string-except.js';

/** The primitives that are no `X`. */
// The tuples keep these two names out of hovers.
export type PrimitivesOutside<X> = [
  | NullishOutside<X>
  | Unbranded<Exclude<NonNullable<Primitive>, PrimitiveKindOf<X>>, ShapesIn<X>>
  | OtherStrings<Extract<Present<X>, string>, ShapesIn<X>>,
][0];

type NullishOutside<X> = [(null extends X ? never : null) | (undefined extends X ? never : undefined | void)][0];

export type PrimitiveKindOf<X, Kind = NonNullable<Primitive>> = Kind extends unknown
  ? [Extract<Present<X>, Kind>] extends [never]
    ? never
    : Kind
  : never;

/** Without `strictNullChecks`, `null` and `undefined` extend every kind. */
export type Present<X> = Exclude<X, null | undefined>;

type OtherStrings<Words extends string, Shapes> = [Words] extends [never]
  ? never
  : string extends Words
    ? never
    : [Unbranded<string, Shapes>] extends [never]
      ? never
      : Narrowed<StringExcept<Words>, Unbranded<string, Shapes>>;

/** `Strings` may be a `Violation`. An intersection with a bare `string` would lose their name. */
type Narrowed<Strings, Rule> = [Strings] extends [string]
  ? [Rule] extends [object]
    ? Strings & Rule
    : Strings
  : never;

/** Each primitive that fits none of the shapes, less the brands that would make it fit. */
type Unbranded<Kind, Shapes> = [Shapes] extends [never]
  ? Kind
  : Kind extends unknown
    ? [ShapesThatMayHold<Kind, Shapes>] extends [never]
      ? Lacking<Kind, ForeignKeys<Shapes, keyof Kind>>
      : never
    : never;

type ForeignKeys<Shapes, Own> = Exclude<DemandedKeys<Shapes>, Own>;

type ShapesThatMayHold<Kind, Shape> = Shape extends unknown
  ? [NamedKeysOf<Shape>] extends [never]
    ? Extract<Kind, Shape>
    : [DemandedKeys<Shape>] extends [keyof Kind]
      ? Kind
      : never
  : never;
