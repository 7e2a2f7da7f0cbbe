import type { BareView } from '../../internal/deep/platform-leaf.js';
import type { NamedKey } from '../../internal/key/named-key.js';
import type { DataKeys } from '../../internal/key/tag-key.js';
import type { IsAny } from '../../predicate/is-any.js';
import type { OwnArrayKeys } from './step.js';

/**
 * A place where paths part: what the members of a union offer together. A name is the key of one property, as a string,
 * and a signature is the key of many. Each property is worked out when it is first read, and once.
 */
export type Fork = {
  names: string;
  signatures: string | number;
  /** Those at which a listed path ends before the depth does, and those through which one goes on. */
  endingNames: string;
  endingSignatures: string | number;
  branchNames: string;
  branchSignatures: string | number;
  below: { [branch: string | number]: Fork };
  /** The depths left at which no path goes on from here: all of them if there is no branch. */
  lastAt: number;
  isAny: boolean;
};

/** The fork at the members of `T` that a path can enter. */
export type RootFork<T, End, Chosen> = ForkAt<Entered<T, End>, End, Chosen>;

// Whatever could be listed beside or below the key `string` is a string too, unless it starts with a bracket.
type ForkAt<T, End, Chosen> =
  IsAny<T> extends true
    ? AnyFork
    : 'leavesOnly' extends Chosen
      ? LeavesFork<T, End, Chosen, NamedBranches<T, End>, SignatureBranches<T, End>>
      : string extends Signatures<T>
        ? OpenFork<T, End, Chosen, 'bracketNotation' extends Chosen ? number : never>
        : PlainFork<T, End, Chosen>;

type PlainFork<T, End, Chosen> = {
  names: Names<T>;
  signatures: Signatures<T>;
  endingNames: Names<T>;
  endingSignatures: Signatures<T>;
  branchNames: NamedBranches<T, End>['key'];
  branchSignatures: SignatureBranches<T, End>['key'];
  below: ForksBelow<NamedBranches<T, End> | SignatureBranches<T, End>, End, Chosen>;
  lastAt: LastAt<T, End>;
  isAny: false;
};

type LeavesFork<T, End, Chosen, Named extends Branch, Others extends Branch> = {
  names: Names<T>;
  signatures: Signatures<T>;
  endingNames: LeafNames<T, End>;
  endingSignatures: LeafSignatures<T, End>;
  branchNames: Named['key'];
  branchSignatures: Others['key'];
  below: ForksBelow<Named | Others, End, Chosen>;
  lastAt: LastAt<T, End>;
  isAny: false;
};

type OpenFork<T, End, Chosen, Index> = {
  names: Index extends number ? Extract<Names<T>, `${number}`> : never;
  signatures: string | (Signatures<T> & Index);
  endingNames: Index extends number ? Extract<Names<T>, `${number}`> : never;
  endingSignatures: string | (Signatures<T> & Index);
  branchNames: Index extends number ? Extract<NamedBranches<T, End>['key'], `${number}`> : never;
  branchSignatures: Index extends number ? Extract<SignatureBranches<T, End>['key'], number> : never;
  below: ForksBelow<NamedBranches<T, End> | SignatureBranches<T, End>, End, Chosen>;
  lastAt: LastAt<T, End>;
  isAny: false;
};

type AnyFork = {
  names: never;
  signatures: string;
  endingNames: never;
  endingSignatures: string;
  branchNames: never;
  branchSignatures: never;
  below: {};
  lastAt: number;
  isAny: true;
};

type LastAt<T, End> = [NamedBranches<T, End>['key'] | Signatures<T>] extends [never] ? number : 1;

/** The members of `T` that have something to list. */
type Entered<T, End> = T extends End ? never : ListedKeys<T> extends never ? never : T;

type ListedKeys<Member> = Member extends readonly unknown[]
  ? Undotted<OwnArrayKeys<Member> & (string | number)> | (number extends Member['length'] ? number : never)
  : string extends keyof Member
    ? string
    : Member extends BareView<Member>
      ? never
      : Undotted<DataKeys<Member> & (string | number)>;

/** Whether no key holds a dot or is a pattern, asked of all at once: only a literal can rule the intersection out. */
type ArePlain<Keys extends string | number> = `${Keys}` & `${string}.${string}` extends never ? true : false;

type Undotted<Keys extends string | number> = ArePlain<Keys> extends true ? Keys : EachUndotted<Keys>;
type NamedAmong<Keys extends string | number> = ArePlain<Keys> extends true ? Keys : EachNamed<Keys>;
type SignaturesAmong<Keys extends string | number> =
  ArePlain<Keys> extends true ? never : Exclude<Keys, EachNamed<Keys>>;

type EachUndotted<Key extends string | number> = Key extends unknown
  ? `${Key}` extends `${string}.${string}`
    ? never
    : Key
  : never;
type EachNamed<Key extends PropertyKey> = Key extends unknown ? NamedKey<Key> : never;

type NamedKeys<Member> = NamedAmong<ListedKeys<Member>>;
type Names<T> = T extends unknown ? `${NamedKeys<T>}` : never;

// The `infer` keeps the compiler from multiplying the branches of the two steps while `T` is generic.
type Signatures<T> = T extends unknown
  ? ListedKeys<T> extends infer Keys extends string | number
    ? SignaturesAmong<Keys>
    : never
  : never;

// No tuple has a position 10,000, so that index reads the rest element alone.
type UnderSignature<Member, Key> = (Member extends readonly unknown[] ? number : symbol) extends Key
  ? Member[10_000 & keyof Member]
  : Key extends keyof Member
    ? Member[Key]
    : never;

/** A key, and the members of its value that a path can enter. */
type Branch<Key = string | number, Value = unknown> = { key: Key; value: Value };
type BranchTo<Key, Value, End> = Entered<Value, End> extends never ? never : Branch<Key, Entered<Value, End>>;

// The `infer` checks the keys once. `Key & keyof T` would go through them all for each one.
type NamedBranches<T, End> = T extends unknown
  ? T[keyof T] extends End
    ? never
    : NamedKeys<T> extends infer Keys extends keyof T
      ? NamedBranch<T, Keys, End>
      : never
  : never;

type NamedBranch<Member, Key extends keyof Member, End> = Key extends string | number
  ? Member[Key] extends End
    ? never
    : BranchTo<`${Key}`, Member[Key], End>
  : never;

// A mapped type merges the values under one name, and not those under one signature.
type SignatureBranches<T, End> = MergedByKey<EachSignatureBranch<T, End>, EachSignatureBranch<T, End>>;

type MergedByKey<Each, All> = Each extends Branch ? Branch<Each['key'], ValuesUnder<All, Each['key']>> : never;

type ValuesUnder<Each, Key> = Each extends Branch<Key> ? ([Key] extends [Each['key']] ? Each['value'] : never) : never;

type EachSignatureBranch<T, End> = T extends unknown ? SignatureBranch<T, Signatures<T>, End> : never;

type SignatureBranch<Member, Key, End> = Key extends string | number
  ? BranchTo<Key, UnderSignature<Member, Key>, End>
  : never;

// The branches that share a key share a property, so what many members of a union have in common is listed once.
type ForksBelow<Branches extends Branch, End, Chosen> = {
  [Each in Branches as Each['key']]: ForkAt<Each['value'], End, Chosen>;
};

type LeafNames<T, End> = T extends unknown
  ? NamedKeys<T> extends infer Keys extends keyof T
    ? LeafName<Required<T>, Keys, End>
    : never
  : never;

type LeafName<Present, Key extends keyof Present, End> = Key extends string | number
  ? IfMayBeLeaf<Present[Key], End, `${Key}`>
  : never;

type LeafSignatures<T, End> = T extends unknown ? LeafSignature<T, Signatures<T>, End> : never;

type LeafSignature<Member, Key, End> = Key extends string | number
  ? IfMayBeLeaf<UnderSignature<Member, Key>, End, Key>
  : never;

type IfMayBeLeaf<Value, End, Key> = [Value] extends [never] ? Key : IfLeafMember<Value, End, Key>;
type IfLeafMember<Value, End, Key> = Value extends End ? Key : ListedKeys<Value> extends never ? Key : never;
