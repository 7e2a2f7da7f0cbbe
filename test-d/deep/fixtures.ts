export type Sku = string & { readonly unit: 'sku' };
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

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
  response: { status: number; body?: string | null };
}

export declare const token: unique symbol;

export interface Overloaded {
  (value: string): { text: string };
  (value: number): { count: number };
  readonly cache?: { hits: number | null };
}
