import type { Callable } from '../internal/function/callable.js';
import type { Untagged } from '../internal/key/tag-key.js';
import type { IsAny } from '../predicate/is-any.js';
import type { Simplify } from '../basic/simplify.js';
import type { Violation } from '../basic/violation.js';
import type { AbstractConstructor, Constructor } from './constructor.js';

/**
 * The type of a class made from several classes and plain objects: the instance and static members of all, and the
 * parameters of the first class.
 *
 * @remarks
 * It is the return type for your own `mix` function. Methods stay methods, and protected and abstract instance members
 * stay so. The result is abstract if any of the classes is. A member that several classes declare has all their types
 * at once; if no value has, the result is a `Violation` that names it.
 *
 * The members of a plain object become instance members. With no class among the parts, the constructor takes nothing.
 * A function or an array is no part, and gives a `Violation`.
 *
 * Only public static members are kept, and only the last overload of the first constructor. Give a generic class its
 * arguments where it is mixed: `mix(Box<string>, Named)`. The classes must be known: one whose type is a type parameter
 * cannot be mixed and extended. Up to 100 classes can be mixed, and more give a `Violation`.
 *
 * @typeParam Classes - The constructor types and object types, as a tuple.
 *
 * @example
 * ```ts
 * import type { Mixed } from 'type-lattice';
 *
 * declare function mix<Parts extends object[]>(...parts: Parts): Mixed<Parts>;
 *
 * class Named {
 *   constructor(public name: string) {}
 * }
 * class Counted {
 *   static total = 0;
 *   count = 0;
 * }
 * class Item extends mix(Named, Counted, { describe: () => 'an item' }) {}
 *
 * const { name, count, describe } = new Item('bolt');
 * const total = Item.total;
 * //=> number
 * ```
 *
 * @category Functions
 */
export type Mixed<Classes extends readonly object[]> =
  IsAny<Classes> extends true
    ? Classes
    : Classes extends readonly [unknown, ...unknown[]]
      ? '100' extends keyof Classes
        ? Violation<'cannot mix more than 100 classes', Classes['length']>
        : MixEach<Classes, FirstArguments<Classes>, Extract<Classes[number], AbstractConstructor<object>>>
      : Violation<'needs a tuple of at least one class', Classes>;

/** The parameters of the first class among the parts. */
type FirstArguments<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? [First] extends [AbstractConstructor<object, infer Arguments>]
    ? Arguments
    : FirstArguments<Rest>
  : [];

/** Adds one part after another, until none is left or one conflicts. */
type MixEach<Parts, Arguments, EachClass, Instance = unknown, Statics = unknown> = Parts extends readonly [
  infer Part,
  ...infer Rest,
]
  ? [PartFault<Instance, Statics, Part>] extends [never]
    ? MixEach<Rest, Arguments, EachClass, Instance & MembersOf<Part>, Statics & StaticsOf<Part>>
    : PartFault<Instance, Statics, Part>
  : MixedConstructor<EachClass, Extract<Arguments, unknown[]>, Instance> & Simplify<Statics & { prototype: Instance }>;

/** What a part gives each instance. */
type MembersOf<Part> = Part extends AbstractConstructor<infer Instance> ? Instance : Untagged<Part>;

/** A mapped type leaves the construct signature behind. A base class may not have several that disagree. */
type StaticsOf<Part> = Part extends Callable ? { [K in keyof Part as Exclude<K, 'prototype'>]: Part[K] } : unknown;

type MixedConstructor<EachClass, Arguments extends unknown[], Instance> = [EachClass] extends [Constructor<unknown>]
  ? new (...args: Arguments) => Instance
  : abstract new (...args: Arguments) => Instance;

/** Why a part cannot join the members so far, or `never` if it can. */
type PartFault<Instance, Statics, Part> = [MembersOf<Part>] extends [never]
  ? Violation<'class has no instances', Part>
  : [Unmixable<Part>] extends [never]
    ? MemberConflict<Instance, MembersOf<Part>> | MemberConflict<Statics, StaticsOf<Part>>
    : Violation<'neither a class with a public constructor nor a plain object', Unmixable<Part>>;

type Unmixable<Part> =
  IsAny<Part> extends true ? never : Extract<Exclude<Part, AbstractConstructor<object>>, Callable | readonly unknown[]>;

/** The compiler reduces an intersection to `never` where a private member meets another of its name. */
type MemberConflict<Earlier, Next, Keys = ClashingKeys<Earlier, Next>> = [Keys] extends [never]
  ? [Earlier & Next] extends [never]
    ? Violation<'a private member shares its name with a member of another class', Next>
    : never
  : Violation<'the classes give a member incompatible types', Keys>;

/** The keys at which the two have no value in common, though one of them has values. */
type ClashingKeys<Earlier, Next, Key = keyof Earlier & keyof Next> = Key extends keyof Earlier & keyof Next
  ? [Earlier[Key] & Next[Key]] extends [never]
    ? [Earlier[Key] | Next[Key]] extends [never]
      ? never
      : Key
    : never
  : never;
