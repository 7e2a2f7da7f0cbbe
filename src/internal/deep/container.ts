import type { RebuildList } from './rebuild-list.js';
import type { ByRule, DeepRule, EndsWritable, AndOwnMembers } from './deep-rule.js';

/** The types that keep their shape while a transform works on what they hold. */
export type DeepContainer =
  readonly unknown[] | Promise<unknown> | Map<unknown, unknown> | Set<unknown> | ReadonlyCollection;

/**
 * A type such as `URLSearchParams` has all of `ReadonlyMap`, but with methods of its own to change it: it is no map.
 */
type ReadonlyCollection = (ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>) & { delete?: never };

/** A container with `Rule` applied to what it holds. */
// The compiler leaves the `X` of `Set<X>` or `X[]` until it is needed, which is what lets a type hold itself.
export type RebuildContainer<T, Rule extends DeepRule> = T extends readonly unknown[]
  ? RebuildList<T, Rule>
  : T extends ReadonlyMap<infer Key, infer Value>
    ? AndOwnMembers<RebuildMap<T, Key, Value, Rule>, T, keyof Map<unknown, unknown>, Rule>
    : T extends ReadonlySet<infer Member>
      ? AndOwnMembers<RebuildSet<T, Member, Rule>, T, keyof Set<unknown>, Rule>
      : T extends Promise<infer Value>
        ? AndOwnMembers<Promise<ByRule<Value, Rule>>, T, keyof Promise<unknown>, Rule>
        : never;

type RebuildMap<T, Key, Value, Rule extends DeepRule> =
  EndsWritable<T, Map<unknown, unknown>, Rule> extends true
    ? Map<RebuildMapKey<Key, Rule>, ByRule<Value, Rule>>
    : ReadonlyMap<RebuildMapKey<Key, Rule>, ByRule<Value, Rule>>;

type RebuildMapKey<Key, Rule extends DeepRule> = Rule['keepsMapKeys'] extends true ? Key : ByRule<Key, Rule>;

type RebuildSet<T, Member, Rule extends DeepRule> =
  EndsWritable<T, Set<unknown>, Rule> extends true ? Set<ByRule<Member, Rule>> : ReadonlySet<ByRule<Member, Rule>>;
