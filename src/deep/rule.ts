/** What a container needs to know of a transform. An extension writes `output` in terms of `this['input']`. */
export interface DeepRule {
  input: unknown;
  output: unknown;
  access: 'readonly' | 'writable' | 'unchanged';
}

/** The transform of `T`. */
export type ByRule<T, Rule extends DeepRule> = (Rule & { input: T })['output'];

/** Whether the container `T` is writable after the transform. It was before if it extends `WritableForm`. */
export type EndsWritable<T, WritableForm, Rule extends DeepRule> = Rule['access'] extends 'unchanged'
  ? T extends WritableForm
    ? true
    : false
  : Rule['access'] extends 'writable'
    ? true
    : false;

/**
 * `Rebuilt`, and the transform of the members that a subclass or an intersection gave `T` beyond the `Standard` keys.
 */
export type WithOwnMembers<Rebuilt, T, Standard, Rule extends DeepRule> = keyof T extends Standard
  ? Rebuilt
  : Rebuilt & ByRule<{ [K in keyof T as Exclude<K, Standard>]: T[K] }, Rule>;
