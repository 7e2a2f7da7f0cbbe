import type { IsTop } from './is-top.js';

/** `never` is assignable to everything, but meets only the conditions `never`, `unknown` and `any`. */
export type MeetsCondition<Value, Condition> = [Value] extends [Condition]
  ? [Value] extends [never]
    ? [Condition] extends [never]
      ? true
      : IsTop<Condition>
    : true
  : false;
