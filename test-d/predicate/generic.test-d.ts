import { expectTypeOf } from 'expect-type';
import type {
  HasOptionalKeys,
  IsEmptyObject,
  IsEqual,
  IsLiteral,
  IsNullable,
  IsNumericLiteral,
  IsTuple,
  IsUnion,
} from 'type-lattice';
import { some } from '../support.js';

// A predicate waits for a type parameter that lies inside an argument.
type HoldsText<Item> = IsEqual<Item[], string[]>;
expectTypeOf<[HoldsText<string>, HoldsText<number>]>().toEqualTypeOf<[true, false]>();
type HoldsAny<Item> = IsEqual<{ item: Item }, { item: any }>;
expectTypeOf<[HoldsAny<any>, HoldsAny<1>]>().toEqualTypeOf<[true, false]>();
type ReturnSame<Left, Right> = IsEqual<() => Left, () => Right>;
expectTypeOf<[ReturnSame<1, 1>, ReturnSame<1, 2>]>().toEqualTypeOf<[true, false]>();
type Differs<Item> = IsUnion<Item[] | string[]>;
expectTypeOf<[Differs<string>, Differs<number>]>().toEqualTypeOf<[false, true]>();

// A body knows that the answer is a boolean, and does not take the answer for the bound.
type Either<Answer extends boolean> = Answer;
function ask<Text extends string, Count extends number, List extends unknown[], Shape extends {}>() {
  some<
    Either<IsLiteral<Text> | IsUnion<Text> | IsTuple<List> | IsNullable<Text> | IsEqual<Text, 1> | IsEmptyObject<Shape>>
  >();
  // @ts-expect-error it may be a literal
  some<IsLiteral<Text>>() satisfies false;
  // @ts-expect-error it may be a literal
  some<IsNumericLiteral<Count>>() satisfies false;
  // @ts-expect-error it may be a union
  some<IsUnion<Text>>() satisfies false;
  // @ts-expect-error it may be a tuple
  some<IsTuple<List>>() satisfies false;
  // @ts-expect-error it may be an array
  some<IsTuple<List>>() satisfies true;
  // @ts-expect-error it may have keys
  some<IsEmptyObject<Shape>>() satisfies true;
  // @ts-expect-error it may have an optional key
  some<HasOptionalKeys<Shape>>() satisfies false;
}
