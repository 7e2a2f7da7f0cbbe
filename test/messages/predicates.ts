import type { If, IsTuple, Truthy } from 'type-lattice';

export type NotCondition = If<'yes', 1, 2>;
export type NotList = IsTuple<string>;

export type HoverTruthy = Truthy<string | boolean | null>;
