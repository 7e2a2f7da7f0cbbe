import type { NamedKey } from '../../internal/key/named-key.js';
import type { KeyName } from '../../internal/key/same-key.js';
import type { TagKey, Untagged } from '../../internal/key/tag-key.js';
import type { OwnArrayKeys } from './step.js';

// A route is what remains of a path, as a tuple of segments. The empty route has arrived.

export type FirstSegment<Route> = Route extends [infer Head, ...unknown[]] ? Head : never;

/** The rest of each route whose first segment is `Key`, or a pattern that covers it. */
// The first two tests settle most keys without a pass over the routes. One that arrives makes the others moot.
export type RoutesThrough<Key, Route> = [[KeyName<Key>]] extends [Route]
  ? []
  : KeyName<Key> extends FirstSegment<Route>
    ? RoutesOnFrom<KeyName<Key>, Route>
    : never;

type RoutesOnFrom<Name, Route> = Route extends [infer Head, ...infer Rest] ? (Name extends Head ? Rest : never) : never;

/** The routes that begin with no declared key of `T`: they can only enter an index signature or a rest element. */
export type UndeclaredRoutes<T, Route> = Exclude<Route, [KeyName<DeclaredKeys<T>>, ...unknown[]]>;

type DeclaredKeys<T> = T extends readonly unknown[] ? OwnArrayKeys<T> : keyof { [Key in keyof T as NamedKey<Key>]: 0 };

/** The rest of each route whose first segment is one of the many keys that `Signature` stands for. */
export type RoutesWithin<Signature, Route> = Route extends [KeyName<Signature>, ...infer Rest] ? Rest : never;

/** An array or tuple without the properties that a subclass or an intersection adds. */
export type BareArray<T extends readonly unknown[]> = TagKey extends keyof T ? Elements<Untagged<T>> : Elements<T>;

type Elements<T> = T extends unknown[] ? [...T] : T extends readonly unknown[] ? readonly [...T] : never;

/** The properties that {@link BareArray} drops. */
export type AddedToArray<T extends readonly unknown[]> = Omit<T, keyof BareArray<T>>;

/** An array with those of its added properties that are left, if any are. */
export type WithAdded<List, Added> = [keyof Added] extends [never] ? List : List & Added;
