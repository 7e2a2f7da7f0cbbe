/** What a container needs to know of a transform. An extension writes `output` in terms of `this['input']`. */
export interface DeepRule {
  input: unknown;
  /** Where the input lies: a key of a tuple, {@link BeyondKeys}, or `unknown` for whatever the container holds. */
  place: unknown;
  output: unknown;
  access: 'readonly' | 'writable' | 'unchanged';
  /** An extension that declares `true` leaves the keys of a map as they are. */
  keepsMapKeys: boolean;
}

/** The place of the members that a container has beyond the `Standard` keys. */
export type BeyondKeys<Standard> = { beyond: Standard };

/** The transform of `T`. */
export type ByRule<T, Rule extends DeepRule> = (Rule & { input: T })['output'];

/** The transform of the `T` that lies at `Place`. */
export type ByRuleAt<T, Place, Rule extends DeepRule> = (Rule & { input: T; place: Place })['output'];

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
export type AndOwnMembers<Rebuilt, T, Standard, Rule extends DeepRule> = keyof T extends Standard
  ? Rebuilt
  : Rebuilt & ByRuleAt<{ [K in keyof T as Exclude<K, Standard>]: T[K] }, BeyondKeys<Standard>, Rule>;
