import type { Primitive } from '../../basic/primitive.js';
import type { CommonMembers } from '../../internal/constraint/common-members.js';
import type { Boxed } from '../../internal/deep/growth.js';
import type { HasPlainKeys } from '../../internal/key/has-plain-keys.js';
import type { NamedKeysOf } from '../../internal/key/named-keys-of.js';
import type { KeyName, KeysNamed } from '../../internal/key/same-key.js';
import type { TagKey, Untagged } from '../../internal/key/tag-key.js';
import type { ListKey } from '../../internal/list/list-shape.js';
import type { IsAmong, IsOneType, IsSameType } from '../../internal/union/is-same-type.js';
import type { IsAny } from '../../predicate/is-any.js';
import type { DepthOf, FormOf, Item, ItemShapes, KeyedIn, NestedKeys } from './form-of.js';
import type { NarrowByTags } from './narrow-by-tags.js';
import type { KeysBeyondProtocol, ProtocolOf, ReadBy } from './protocol.js';

// The comparison of a type with a shape is a graph of three sorts of node. The compiler makes one node for each pair of
// arguments and works out a property only when it is read. So a pair is compared once, and reading a property of a
// union of nodes takes all of them one level down, at no cost in instantiations.

/** Holds if each of its parts does. `next` is the parts too, except that an extra key and a choice stay as they are. */
type Pair<T, Shape> = {
  parts: Parts<T, Shape>;
  next: Parts<T, Shape>;
  extra: never;
  sort: 'pair';
  objectShape: FormOf<Shape> extends 'array' | 'tuple' | 'collection' ? never : Boxed<Shape>;
};

/** Holds if any one of `Pairs` does. */
type Choice<Pairs> = { parts: Pairs; next: Choice<Pairs>; extra: never; sort: 'choice'; objectShape: never };

/** Never holds. */
type Extra<Key> = { parts: never; next: Extra<Key>; extra: Key; sort: 'extra'; objectShape: never };

/** A property of each node. */
export type Read<Nodes, Property extends keyof Pair<0, 0>> = Nodes[Property & keyof Nodes];

export type SortOf<Nodes> = Read<Nodes, 'sort'>;

/** How many levels are compared at once, before a node is made. So few need no guard against a recursive type. */
type Levels = 0 | 1 | 2 | 3;

type OneFewer = { 0: 0; 1: 0; 2: 1; 3: 2 };

/**
 * The nodes that lie `Ahead` levels below two types: `never` where any key passes. A flat shape is always compared at
 * once, since a node costs more.
 */
export type Compare<T, Shape, Ahead extends Levels = 0> =
  DepthOf<Shape> extends 'flat'
    ? CompareToFlat<T, KeyedIn<Shape>>
    : DepthOf<Shape> extends 'flat list'
      ? CompareToFlatList<T, KeyedIn<Shape>, Ahead>
      : DepthOf<Shape> extends 'open'
        ? never
        : Ahead extends 0
          ? PairUnlessEmpty<T, KeyedIn<Shape>>
          : Parts<KeyedIn<T>, KeyedIn<Shape>, OneFewer[Ahead]>;

/** Takes nodes that many levels down. */
type Descend<Nodes, Ahead extends Levels> = Ahead extends 0 ? Nodes : Descend<Read<Nodes, 'next'>, OneFewer[Ahead]>;

type CompareToFlat<T, Shape> = T extends unknown
  ? keyof T extends keyof Shape
    ? never
    : T extends Primitive
      ? never
      : CompareOtherKeys<T, Shape>
  : never;

type CompareToFlatList<T, Shape, Ahead extends Levels> = T extends unknown
  ? keyof T extends ListKey
    ? CompareToFlat<Item<T>, ItemShapes<Shape>>
    : CompareMembers<KeyedIn<T>, Shape, Ahead>
  : never;

type PairUnlessEmpty<T, Shape> = KeyedIn<T> extends never ? never : Pair<KeyedIn<T>, Shape>;

// Only types with the same keys can be the same type, and that is cheaper to ask.
type Parts<T, Shape, Ahead extends Levels = 0> = keyof Shape extends keyof T
  ? IsSameType<T, Shape> extends true
    ? never
    : CompareMembers<T, Shape, Ahead>
  : CompareMembers<T, Shape, Ahead>;

type CompareMembers<T, Shape, Ahead extends Levels> = T extends unknown
  ? FormOf<Shape> extends 'object'
    ? | CompareValues<T, Shape, Extract<keyof T, NestedKeys<Shape>>, Ahead>
      | (keyof T extends keyof Shape ? never : Descend<CompareOtherKeys<T, Shape>, Ahead>)
    : FormOf<Shape> extends 'array'
      ? Compare<Item<T>, Item<Shape>, Ahead> | Descend<ExtraListKeys<T, Shape>, Ahead>
      : Descend<CompareContainer<T, Shape, FormOf<Shape>>, Ahead>
  : never;

type CompareContainer<T, Shape, Form> = Form extends 'union'
  ? CompareToUnion<T, NarrowByTags<T, Shape>>
  : Form extends 'tuple'
    ? ExtraListKeys<T, Shape> | CompareItems<Untagged<T>, Untagged<Shape>>
    : Form extends 'dictionary'
      ? CompareEveryKey<T, Shape>
      : Form extends 'collection'
        ? Compare<ContentOf<T>, ContentOf<Shape>>
        : CompareByProtocol<T, Shape, ProtocolOf<Shape>>;

type CompareValues<T, Shape, Key extends keyof T & keyof Shape, Ahead extends Levels> = Key extends unknown
  ? Compare<T[Key], Shape[Key], Ahead>
  : never;

/** The keys of `T` that `Shape` does not spell the same way. */
type CompareOtherKeys<T, Shape> = CompareKey<T, Shape, Exclude<ListedKeys<T>, keyof Shape>>;

/** `keyof` hides the properties beside an index signature, so those are listed on their own. */
type CompareEveryKey<T, Shape> =
  CompareKey<T, Shape, ListedKeys<T>> | (HasPlainKeys<T> extends true ? never : CompareKey<T, Shape, NamedKeysOf<T>>);

/** `string` stands for `number` too. */
type ListedKeys<T> = string extends keyof T ? (KeyedIn<T> extends never ? never : Exclude<keyof T, number>) : keyof T;

// The compiler lists the keys anew for each `keyof`, so the loop is given them.
type CompareKey<
  T,
  Shape,
  Key extends keyof T,
  Declared extends keyof Shape = keyof Shape,
  Names = KeyName<Declared>,
> = Key extends TagKey
  ? never
  : KeyName<Key> extends Names
    ? Compare<T[Key], Shape[Key extends Declared ? Key : KeysNamed<Shape, Key> & Declared]>
    : UnlessPlaceholder<T, Key>;

/** The compiler adds `key?: undefined` to each member of a union of literals, for the keys of the others. */
type UnlessPlaceholder<T, Key extends keyof T> = T[Key] extends undefined
  ? T extends { [_ in Key]: unknown }
    ? Extra<Key>
    : IsAny<T[Key]> extends true
      ? Extra<Key>
      : never
  : Extra<Key>;

type ExtraListKeys<T, Shape> = keyof T extends ListKey ? never : CompareKey<T, Shape, Exclude<keyof T, ListKey>>;

/** Pairs the items from the front, then from the back, then what is left of both. */
type CompareItems<T, Shape, Found = never> = T extends readonly []
  ? Found
  : '0' extends keyof Shape
    ? CompareItems<AfterFirst<T>, AfterFirst<Shape>, Found | Compare<FirstItem<T>, FirstItem<Shape>>>
    : [T, Shape] extends [readonly [...infer Items, infer Last], readonly [...infer Shapes, infer LastShape]]
      ? CompareItems<Items, Shapes, Found | Compare<Last, LastShape>>
      : Found | Compare<Item<T>, Item<Shape>>;

type FirstItem<List> = List[0 & keyof List];

type AfterFirst<List> = List extends readonly [unknown?, ...infer Rest] ? Rest : List;

type ContentOf<T> = T extends Promise<infer Value> ? Value : T extends Iterable<infer Item> ? Item : T;

type CompareByProtocol<T, Shape, Protocol extends keyof ReadBy<0>> =
  Compare<ReadBy<T>[Protocol], ReadBy<Shape>[Protocol]> | CompareKey<T, Shape, KeysBeyondProtocol<T> & keyof T>;

type CompareToUnion<T, Shapes> = IsAmong<T, Shapes> extends true ? never : Choose<T, ShapesThatFit<T, Shapes>, Shapes>;

/** `T` may fit no member and still fit their union, as `{ kind: 'a' | 'b' }` does. Then it must suit each that it meets. */
type Choose<T, Fitting, Shapes> = [Fitting] extends [never]
  ? Read<PairWithEach<T, ShapesThatMeet<T, Shapes>>, 'parts'>
  : 'open' extends FormOfEach<Fitting>
    ? never
    : ChooseAmong<WithoutExtras<PairWithEach<T, Fitting>>, PairWithEach<T, Fitting>>;

/** The keys at this level settle most choices. */
type ChooseAmong<Viable, All> = [Viable] extends [never]
  ? Read<All, 'parts'>
  : IsOneType<Viable> extends true
    ? Read<Viable, 'parts'>
    : Choice<Viable>;

type WithoutExtras<Pairs> = Pairs extends unknown
  ? [Read<Read<Pairs, 'parts'>, 'extra'>] extends [never]
    ? Pairs
    : never
  : never;

type FormOfEach<Shape> = Shape extends unknown ? FormOf<Shape> : never;

type PairWithEach<T, Shape> = Shape extends unknown ? Pair<T, Shape> : never;

type ShapesThatFit<T, Shape> = Shape extends unknown ? ([T] extends [Shape] ? Shape : never) : never;

type ShapesThatMeet<T, Shape> = Shape extends unknown
  ? [CommonMembers<T, Shape, 'declared'>] extends [never]
    ? never
    : Shape
  : never;
