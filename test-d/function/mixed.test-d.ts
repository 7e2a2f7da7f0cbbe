import { expectTypeOf } from 'expect-type';
import type { AbstractConstructor, Constructor, Mixed, Tagged, TupleOf, Violation } from 'type-lattice';
import { some } from '../support.js';

declare function mix<Classes extends AbstractConstructor<object>[]>(...classes: Classes): Mixed<Classes>;

declare class Named {
  static readonly anonymous: string;
  constructor(name: string, title?: string);
  readonly name: string;
  protected greeting: string;
  rename(name: string): this;
}
declare class Counted {
  static total: number;
  static reset(): void;
  constructor(start: number);
  private step: number;
  get count(): number;
}
declare abstract class Drawn {
  abstract draw(): void;
}
declare class Box<T> {
  value: T;
}

class Item extends mix(Named, Counted, Box<Date>) {
  static override reset() {
    super.reset();
  }
  constructor() {
    super('item');
  }
  override rename(name: string) {
    return super.rename(this.greeting + name);
  }
}
const item = new Item();
item satisfies Named & Counted & Box<Date>;
expectTypeOf(item.rename('').count).toEqualTypeOf<number>();
expectTypeOf(item.value).toEqualTypeOf<Date>();
expectTypeOf(Item.anonymous).toEqualTypeOf<string>();
Item.total = 1;
// @ts-expect-error a static member stays readonly
Item.anonymous = '';
// @ts-expect-error so does an instance member
item.name = '';
// @ts-expect-error protected
item.greeting;
// @ts-expect-error private
item.step;

const Both = mix(Named, Counted);
expectTypeOf<ConstructorParameters<typeof Both>>().toEqualTypeOf<[name: string, title?: string | undefined]>();
expectTypeOf<InstanceType<typeof Both>>().toEqualTypeOf<Named & Counted>();
expectTypeOf<typeof Both.prototype>().toEqualTypeOf<Named & Counted>();
// @ts-expect-error the parameters are those of the first class
new Both(1);
const value = some<unknown>();
if (value instanceof Both) value satisfies Named & Counted;
expectTypeOf<InstanceType<Mixed<readonly [typeof Both, typeof Box<1>]>>>().toEqualTypeOf<Named & Counted & Box<1>>();

// @ts-expect-error one of the classes is abstract
new (mix(Named, Drawn))('');
// @ts-expect-error draw is not implemented
class Unfinished extends mix(Named, Drawn) {}
class Finished extends mix(Named, Drawn) {
  draw() {}
}
new Finished('').draw();

// Members that the classes share.
declare class Resettable extends Counted {
  clear(): void;
}
declare class Phantom {
  brand: never;
}
expectTypeOf<InstanceType<Mixed<[typeof Box<1 | 2>, typeof Box<2 | 3>]>>['value']>().toEqualTypeOf<2>();
new (mix(Counted, Resettable))(0).clear();
new (mix(Phantom, Phantom))();

declare class Stepper {
  step: number;
}
declare class Summed {
  static total: string;
}
type Incompatible<Key> = Violation<'the classes give a member incompatible types', Key>;
expectTypeOf<Mixed<[typeof Box<string>, typeof Named, typeof Box<number>]>>().toEqualTypeOf<Incompatible<'value'>>();
expectTypeOf<Mixed<[typeof Box<'a'>, typeof Box<'b'>]>>().toEqualTypeOf<Incompatible<'value'>>();
expectTypeOf<Mixed<[typeof Counted, typeof Summed]>>().toEqualTypeOf<Incompatible<'total'>>();
expectTypeOf<Mixed<[typeof Counted, typeof Stepper]>>().toEqualTypeOf<
  Violation<'a private member shares its name with a member of another class', Stepper>
>();

expectTypeOf<Mixed<[]>>().toEqualTypeOf<Violation<'needs a tuple of at least one class', []>>();
expectTypeOf<Mixed<(typeof Named)[]>>().toEqualTypeOf<
  Violation<'needs a tuple of at least one class', (typeof Named)[]>
>();
expectTypeOf<InstanceType<Mixed<[...TupleOf<99, typeof Named>, typeof Counted]>>>().toEqualTypeOf<Named & Counted>();
expectTypeOf<Mixed<TupleOf<101, typeof Named>>>().toEqualTypeOf<Violation<'cannot mix more than 100 classes', 101>>();
// @ts-expect-error not a class
mix(Named, () => ({}));

expectTypeOf<Mixed<any>>().toBeAny();
expectTypeOf<InstanceType<Mixed<[typeof Named, any]>>>().toBeAny();
expectTypeOf<Mixed<never>>().toBeNever();
expectTypeOf<Mixed<[typeof Named, never]>>().toEqualTypeOf<Violation<'class has no instances', never>>();
// @ts-expect-error not a tuple of classes
type OfUnknown = Mixed<unknown>;

const counting = <Base extends Constructor<object>>(Base: Base) => mix(Base, Counted);
expectTypeOf(new (counting(Named))('').name).toEqualTypeOf<string>();
function extending<Base extends Constructor<object>>(Base: Base) {
  // @ts-expect-error the class is not known yet
  return class extends mix(Base, Counted) {};
}

// Plain objects.
declare function mixParts<Parts extends object[]>(...parts: Parts): Mixed<Parts>;
const greeter = {
  volume: 1,
  shout(this: { name: string }) {
    return this.name.toUpperCase();
  },
};
class Loud extends mixParts(Named, greeter, Counted) {
  override shout() {
    return super.shout().repeat(this.volume + this.count);
  }
}
expectTypeOf(new Loud('a').shout()).toBeString();
expectTypeOf<InstanceType<Mixed<[typeof Named, typeof greeter]>>>().toEqualTypeOf<Named & typeof greeter>();
expectTypeOf<ConstructorParameters<Mixed<[typeof greeter, typeof Counted]>>>().toEqualTypeOf<[start: number]>();
expectTypeOf<ConstructorParameters<Mixed<[typeof greeter, { a: 1 }]>>>().toEqualTypeOf<[]>();
expectTypeOf<InstanceType<Mixed<[Tagged<{ a: 1 }, 'Trait'>]>>>().toEqualTypeOf<{ a: 1 }>();
// @ts-expect-error the members of an object are not static
Loud.volume;
// @ts-expect-error one of the classes is abstract
new (mixParts(greeter, Drawn))();
// @ts-expect-error nothing gives the name that the method needs
new (mixParts(greeter))().shout();
expectTypeOf<Mixed<[typeof Named, { name: number }]>>().toEqualTypeOf<Incompatible<'name'>>();
declare class Singleton {
  private constructor();
}
type Unmixable<Part> = Violation<'neither a class with a public constructor nor a plain object', Part>;
expectTypeOf<Mixed<[typeof Named, () => 1]>>().toEqualTypeOf<Unmixable<() => 1>>();
expectTypeOf<Mixed<[1[]]>>().toEqualTypeOf<Unmixable<1[]>>();
expectTypeOf<Mixed<[typeof Singleton]>>().toEqualTypeOf<Unmixable<typeof Singleton>>();
// @ts-expect-error not an object
type OfText = Mixed<[typeof Named, 'a']>;
const withTrait = <Trait extends object>(trait: Trait) => mixParts(Named, trait);
expectTypeOf(new (withTrait(greeter))('a').volume).toBeNumber();
