/** Every function and every constructor, abstract and private ones too. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- no signature matches a private constructor
export type Callable = Function;
