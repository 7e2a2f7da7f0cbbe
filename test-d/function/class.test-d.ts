import { expectTypeOf } from 'expect-type';
import type { AbstractClass, AbstractConstructor, Class, Constructor } from 'type-lattice';
import { some } from '../support.js';

declare class Account {
  constructor(owner: string);
  private secret: string;
  balance(): number;
}
declare abstract class Shape {
  abstract area(): number;
}
declare class Box<T> {
  value: T;
}

Account satisfies Class<Account, [string]> & AbstractClass<Account> & Class<{ balance(): number }>;
Shape satisfies AbstractClass<Shape, []>;
Date satisfies Class<Date>;
some<Constructor<Account>>() satisfies Class<Account>;
some<Class<Account>>() satisfies AbstractClass<Account> & Constructor<Account>;
some<AbstractClass<Shape>>() satisfies AbstractConstructor<Shape>;
// @ts-expect-error abstract
Shape satisfies Class<Shape>;
// @ts-expect-error other instances
Account satisfies AbstractClass<Shape>;
// @ts-expect-error other parameters
Account satisfies Class<Account, [number]>;
// @ts-expect-error no class
(() => new Account('a')) satisfies Class<Account>;
// @ts-expect-error it may be abstract
new (some<AbstractClass<Shape>>())();

// type-fest #351: the prototype is typed.
expectTypeOf<Class<Account>['prototype']>().toEqualTypeOf<{ balance(): number }>();
expectTypeOf<AbstractClass<Shape>['prototype']>().toEqualTypeOf<{ area(): number }>();

// type-fest #374: an abstract class is a token, and a base.
declare function resolve<T>(token: AbstractClass<T>): T;
declare function create<T, Args extends unknown[]>(made: Class<T, Args>, ...args: Args): T;
expectTypeOf(resolve(Shape)).toEqualTypeOf<Shape>();
expectTypeOf(create(Account, 'a')).toEqualTypeOf<Account>();
expectTypeOf(create(Box)).toEqualTypeOf<Box<unknown>>();
expectTypeOf(resolve(Box)).toEqualTypeOf<Box<unknown>>();
const stamped = <Base extends Class<object>>(Base: Base) =>
  class extends Base {
    at = 0;
  };
expectTypeOf(new (stamped(Account))('a').balance()).toBeNumber();
function named<Base extends AbstractClass<object>>(Base: Base) {
  abstract class Named extends Base {
    name = '';
  }
  return Named;
}
// @ts-expect-error area is not implemented
class Unfinished extends named(Shape) {}

expectTypeOf<InstanceType<Class<any>>>().toBeAny();
expectTypeOf<InstanceType<Class<never>>>().toBeNever();
expectTypeOf<InstanceType<AbstractClass<unknown>>>().toBeUnknown();
Account satisfies Class<any> & Class<unknown> & AbstractClass<Account | Shape>;

function generic<T extends { id: number }>(made: Class<T, []>) {
  made.prototype.id satisfies number;
  create(made) satisfies T;
  resolve(made) satisfies T;
  // @ts-expect-error no such member
  made.prototype.name;
}
