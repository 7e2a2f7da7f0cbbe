import type { IsTop } from './is-top.js';

/** `never` is assignable to everything, but meets only the conditions `never`, `unknown` and `any`. */
// An array keeps a test from distributing as a tuple does, and the compiler compares it without listing its members.
export type MeetsCondition<Value, Condition> = Value[] extends Condition[]
  ? Value[] extends never[]
    ? Condition[] extends never[]
      ? true
      : IsTop<Condition>
    : true
  : false;
