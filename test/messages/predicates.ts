import type { If, IsNullable, IsNumericLiteral, IsOptional, IsStringLiteral, IsTuple, Truthy } from 'type-lattice';

export type NotCondition = If<'yes', 1, 2>;
export type NotList = IsTuple<string>;

export type HoverTruthy = Truthy<string | boolean | null>;
export type HoverAnswers = [IsNullable<1 | null>, IsOptional<1>, IsStringLiteral<'a' | 1>, IsNumericLiteral<1>];
