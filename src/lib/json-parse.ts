// `JSON.parse` returns `unknown`.

/* eslint-disable @typescript-eslint/no-explicit-any -- a refused reviver would get the standard `any` */

/** The `lib` that declares `rawJSON` gives the reviver a third argument. */
type NewestReviver = 'rawJSON' extends keyof JSON
  ? (this: any, key: string, value: any, context: { source?: string }) => any
  : (this: any, key: string, value: any) => any;

// One overload for each standard one, so that no call reaches those. The newest stands first, where it gives a reviver
// its parameter types, and last, where `Parameters` reads it.
declare global {
  interface JSON {
    parse(text: string, reviver?: NewestReviver): unknown;
    parse(text: string, reviver?: (this: any, key: string, value: any) => any): unknown;
    parse(text: string, reviver?: NewestReviver): unknown;
  }
}

export {};
