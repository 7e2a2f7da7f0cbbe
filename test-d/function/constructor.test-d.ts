import { expectTypeOf } from 'expect-type';
import type { AbstractConstructor, Constructor } from 'type-lattice';
import { some } from '../support.js';

declare class Point {
  constructor(x: number);
  x: number;
}
declare abstract class Shape {
  constructor(sides: number);
  abstract area(): number;
}
declare class Single {
  private constructor();
}

expectTypeOf<Constructor<Point, [x: number]>>().toEqualTypeOf<new (x: number) => Point>();
expectTypeOf<AbstractConstructor<Shape, [sides: number]>>().toEqualTypeOf<abstract new (sides: number) => Shape>();
Point satisfies Constructor<Point>;
Point satisfies AbstractConstructor<Point>;
Shape satisfies AbstractConstructor<Shape>;
// @ts-expect-error abstract
Shape satisfies Constructor<Shape>;
// @ts-expect-error needs an argument
Point satisfies Constructor<Point, []>;
// @ts-expect-error makes something else
Point satisfies AbstractConstructor<Shape>;
// @ts-expect-error private
Single satisfies Constructor<Single>;
// @ts-expect-error cannot be called with new
new (some<AbstractConstructor<Shape>>())();

expectTypeOf<InstanceType<Constructor<any>>>().toBeAny();
expectTypeOf<InstanceType<Constructor<never>>>().toBeNever();
expectTypeOf<InstanceType<Constructor<unknown>>>().toBeUnknown();
expectTypeOf<InstanceType<AbstractConstructor<any>>>().toBeAny();
expectTypeOf<InstanceType<AbstractConstructor<never>>>().toBeNever();
expectTypeOf<InstanceType<AbstractConstructor<unknown>>>().toBeUnknown();

const stamped = <Base extends Constructor<object>>(Base: Base) =>
  class extends Base {
    at = 0;
  };
expectTypeOf(new (stamped(Point))(1).x).toEqualTypeOf<number>();
