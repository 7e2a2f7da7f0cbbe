// `JSON.parse` returns `unknown`.

declare global {
  interface JSON {
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a refused reviver would get the standard `any`
    parse(text: string, reviver?: (this: any, key: string, value: any) => unknown): unknown;
  }
}

export {};
