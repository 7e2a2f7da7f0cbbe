/**
 * In the true branch of `T extends object` itself, the compiler would repeat that test for each property of a mapped
 * type over `T`.
 */
export type IsObject<T> = T extends object ? true : false;
