/**
 * Whether a property or an index signature is `readonly`. Assignability ignores that: only identity shows it. Inference
 * to an intersection sets an identical member aside, which leaves `Rest` as `unknown`.
 */
export type IsReadonlyKey<T, Key extends keyof T> =
  AsDeclared<T, Key> extends infer Rest & AsReadonly<Key> ? (0 extends Rest ? true : false) : false;

type AsDeclared<T, Key extends keyof T> = { [_ in Key]-?: 0 };

type AsReadonly<Key extends PropertyKey> = { readonly [_ in Key]: 0 };
