export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export type Sku = string & { readonly unit: 'sku' };

export interface Staff {
  id: number;
  boss?: Staff;
  team: Staff[];
}

export declare class Money {
  cents: number;
  add(other: Money): Money;
}

export declare class HttpError extends Error {
  response: { status: number; body: string };
}

export interface Page<Row> extends Array<Row> {
  meta: { total: number; next?: string };
}

export enum Colour {
  Red = 'red',
  Blue = 'blue',
}

export enum Level {
  Low,
  High,
}

export const secret: unique symbol = Symbol();

/** `Step` ten times over. */
export type Ten<Step extends string> = `${Step}${Step}${Step}${Step}${Step}${Step}${Step}${Step}${Step}${Step}`;

type Bosses9 = 'boss.boss.boss.boss.boss.boss.boss.boss.boss.';

/** `boss.` 199 times: one more segment reaches the limit. */
export type Bosses199 = `${Ten<Ten<'boss.'>>}${Ten<Bosses9>}${Bosses9}`;
