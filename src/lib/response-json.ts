// `json()` of a `Response` or a `Request` resolves to `unknown`.

declare global {
  interface Body {
    json(): Promise<unknown>;
  }
}

export {};
