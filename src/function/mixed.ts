import type { IsAny } from '../predicate/is-any.js';
import type { Simplify } from '../basic/simplify.js';
import type { Violation } from '../basic/violation.js';
import type { AbstractConstructor, Constructor } from './constructor.js';

/**
 * The type of a class made from several: the instance and static members of all, and the parameters of the first.
 *
 * @remarks
 * It is the return type for your own `mix` function. Methods stay methods, and protected and abstract instance members
 * stay so. The result is abstract if any of the classes is. A member that several classes declare has all their types
 * at once; if no value has, the result is a `Violation` that names it.
 *
 * Only public static members are kept, and only the last overload of the first constructor. Give a generic class its
 * arguments where it is mixed: `mix(Box<string>, Named)`. The classes must be known: one whose type is a type parameter
 * cannot be mixed and extended. Up to 100 classes can be mixed, and more give a `Violation`.
 *
 * @typeParam Classes - The constructor types, as a tuple.
 *
 * @example
 * ```ts
 * import type { AbstractConstructor, Mixed } from 'type-lattice';
 *
 * declare function mix<Classes extends AbstractConstructor<object>[]>(...classes: Classes): Mixed<Classes>;
 *
 * class Named {
 *   constructor(public name: string) {}
 * }
 * class Counted {
 *   static total = 0;
 *   count = 0;
 * }
 * class Item extends mix(Named, Counted) {}
 *
 * const { name, count } = new Item('bolt');
 * const total = Item.total;
 * //=> number
 * ```
 *
 * @category Functions
 */
export type Mixed<Classes extends readonly AbstractConstructor<object>[]> =
  IsAny<Classes> extends true
    ? Classes
    : Classes extends readonly [AbstractConstructor<object, infer Arguments>, ...unknown[]]
      ? '100' extends keyof Classes
        ? Violation<'cannot mix more than 100 classes', Classes['length']>
        : MixEach<Classes, Arguments, Classes[number]>
      : Violation<'needs a tuple of at least one class', Classes>;

/** Adds one class after another, until none is left or one conflicts. */
type MixEach<
  Classes,
  Arguments extends unknown[],
  EachClass,
  Instance = unknown,
  Statics = unknown,
> = Classes extends readonly [infer Class extends AbstractConstructor<object>, ...infer Rest]
  ? [ClassConflict<Instance, Statics, Class>] extends [never]
    ? MixEach<Rest, Arguments, EachClass, Instance & InstanceType<Class>, Statics & StaticsOf<Class>>
    : ClassConflict<Instance, Statics, Class>
  : MixedConstructor<EachClass, Arguments, Instance> & Simplify<Statics & { prototype: Instance }>;

/** A mapped type leaves the construct signature behind. A base class may not have several that disagree. */
type StaticsOf<Class> = { [K in keyof Class as Exclude<K, 'prototype'>]: Class[K] };

type MixedConstructor<EachClass, Arguments extends unknown[], Instance> = [EachClass] extends [Constructor<unknown>]
  ? new (...args: Arguments) => Instance
  : abstract new (...args: Arguments) => Instance;

/** Why a class cannot join the members so far, or `never` if it can. */
type ClassConflict<Instance, Statics, Class extends AbstractConstructor<object>> = [InstanceType<Class>] extends [never]
  ? Violation<'class has no instances', Class>
  : MemberConflict<Instance, InstanceType<Class>> | MemberConflict<Statics, StaticsOf<Class>>;

/** The compiler reduces an intersection to `never` where a private member meets another of its name. */
type MemberConflict<Earlier, Next, Keys = ClashingKeys<Earlier, Next>> = [Keys] extends [never]
  ? [Earlier & Next] extends [never]
    ? Violation<'a private member shares its name with a member of another class', Next>
    : never
  : Violation<'the classes give a member incompatible types', Keys>;

type ClashingKeys<Earlier, Next, Key = keyof Earlier & keyof Next> = Key extends keyof Earlier & keyof Next
  ? [Earlier[Key] & Next[Key]] extends [never]
    ? [Earlier[Key] | Next[Key]] extends [never]
      ? never
      : Key
    : never
  : never;
