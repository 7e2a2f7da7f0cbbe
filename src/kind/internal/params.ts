import type { IsEqual } from '../../predicate/is-equal.js';
import type { Violation } from '../../basic/violation.js';
import type { Guarded } from './guarded.js';
import type { KindName } from './kind-name.js';
import type { KindRegistry } from '../kind-registry.js';
import type { TypeConstructor } from '../kind.js';
import type { AnyLambda, Position, Probe, Wildcards } from './slots.js';

/** A constructor's parameters: as declared for a lambda, and as far as its entry uses them for a name. */
export type ParamsOf<F> = F extends AnyLambda
  ? F['~params']
  : F extends keyof BoundedEntryParams
    ? BoundedEntryParams[F]
    : F extends KindName
      ? EntryParams<F>
      : unknown[];

/** The bound for a constructor that is given one argument. */
export type UnaryConstructor<F> = Taking<F, 1, 'must take one argument'>;

/** The bound for a constructor that is given two arguments. */
export type BinaryConstructor<F> = Taking<F, 2, 'must take two arguments'>;

/** The bound for a constructor that takes one of these numbers of arguments. */
export type Taking<F, Count, Message extends string> = Guarded<
  Takes<F, Count>,
  true,
  TypeConstructor,
  Violation<Message, F>
>;

/** Whether a constructor takes one of these numbers of arguments. */
export type Takes<F, Count> = F extends unknown
  ? [Count & ParamsOf<F>['length']] extends [never]
    ? false
    : true
  : never;

/** The parameters of the built-in entries that do not take every type. */
type BoundedEntryParams = {
  Record: [key: PropertyKey, value: unknown];
  WeakSet: [member: WeakKey];
  WeakMap: [key: WeakKey, value: unknown];
  WeakRef: [target: WeakKey];
};

type EntryParams<Name extends KindName> =
  EntryIgnores<Name, 1 | 2 | 3> extends true
    ? [unknown]
    : EntryIgnores<Name, 2 | 3> extends true
      ? [unknown, unknown]
      : EntryIgnores<Name, 3> extends true
        ? [unknown, unknown, unknown]
        : [unknown, unknown, unknown, unknown];

/** Whether these parameters leave an entry unchanged. Probes show a use in a union, and `any` one in a conditional. */
type EntryIgnores<Name extends KindName, Index extends Position> = IsEqual<
  [EntryWithout<Name, never, Probes>, EntryWithout<Name, never, Wildcards>],
  [EntryWithout<Name, Index, Probes>, EntryWithout<Name, Index, Wildcards>]
>;

type EntryWithout<Name extends KindName, Index, Args extends [unknown, unknown, unknown, unknown]> = KindRegistry<
  Args[0],
  1 extends Index ? never : Args[1],
  2 extends Index ? never : Args[2],
  3 extends Index ? never : Args[3]
>[Name];

type Probes = [Probe<[], 0>, Probe<[], 1>, Probe<[], 2>, Probe<[], 3>];
