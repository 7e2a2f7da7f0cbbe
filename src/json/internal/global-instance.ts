/** An instance of each of these global classes, where the program's typings declare it. */
export type GlobalInstance<Name> = Name extends keyof typeof globalThis
  ? (typeof globalThis)[Name] extends { prototype: infer Instance }
    ? unknown extends Instance
      ? never
      : Instance
    : never
  : never;
