import type { KindRegistry } from '../kind-registry.js';
import type { KindName } from './kind-name.js';
import type { Wildcards } from './slots.js';

/** An entry that `T` is assignable to, with the arguments that were inferred and what it gives for them, or `never`. */
export type EntryMatch<T, Name extends KindName> = Name extends unknown
  ? [T] extends [KindRegistry<infer A, infer B, infer C, infer D>[Name]]
    ? { name: Name; args: [A, B, C, D]; applied: KindRegistry<A, B, C, D>[Name] }
    : never
  : never;

// Here and below, the `infer` keeps the alias's name off the union, and so out of a `Violation`.
/** The entries that give `T` itself. The test of keys spares most a comparison, and does not wait for an element type. */
export type ExactNames<T> = {
  [Name in TellingNames]: keyof T extends KeysOfEntry<Name> ? NameIfExact<EntryMatch<T, Name>, T> : never;
} extends infer ByName
  ? ByName[keyof ByName]
  : never;

/** The entries that `T` is assignable to, less each that is wider than another of them. */
export type NarrowestNames<T> = EntryMatch<T, ClosedNames> extends infer Matches ? Narrowest<Matches> : never;

type KeysOfEntry<Name extends KindName> = keyof KindRegistry<
  Wildcards[0],
  Wildcards[1],
  Wildcards[2],
  Wildcards[3]
>[Name];

type NameIfExact<Match, T> = Match extends { name: infer Name; applied: infer Applied }
  ? Applied[] extends T[]
    ? Name
    : never
  : never;

type Narrowest<Match, All = Match> = Match extends { name: infer Name; applied: infer Applied }
  ? [NarrowerThan<All, Applied>] extends [never]
    ? Name
    : never
  : never;

type NarrowerThan<Match, Wide> = Match extends { applied: infer Applied }
  ? Applied[] extends Wide[]
    ? Wide[] extends Applied[]
      ? never
      : Match
    : never
  : never;

/** A type that no entry was written for. */
type Stranger = { '~stranger': true };

/** The entries that do not give back whatever they are tried on, as `Identity` and `Partial` do. */
type TellingNames = {
  [Name in KindName]: [NameIfExact<EntryMatch<Stranger, Name>, Partial<Stranger>>] extends [never] ? Name : never;
}[KindName];

/** The entries that do not admit whatever they are tried on, as `A | null` does. */
type ClosedNames = { [Name in KindName]: [EntryMatch<Stranger, Name>] extends [never] ? Name : never }[KindName];
