import { expectTypeOf } from 'expect-type';
import type { Between, Violation } from 'type-lattice';
import { some } from '../support.js';

type Below<Lower> = Violation<'must be a supertype of', Lower>;

expectTypeOf<Between<1 | 2, 1, number>>().toBeNumber();
expectTypeOf<Between<2, 1, number>>().toEqualTypeOf<Below<1>>();
expectTypeOf<Between<any, 1, number>>().toBeNumber();
expectTypeOf<Between<never, 1, number>>().toEqualTypeOf<Below<1>>();
expectTypeOf<Between<2, never, unknown>>().toBeUnknown();
expectTypeOf<Between<2, 1, any>>().toEqualTypeOf<Below<1>>();
expectTypeOf<Between<null, null | undefined, null | undefined>>().toEqualTypeOf<Below<null | undefined>>();
expectTypeOf<Between<number, number, 1>>().toEqualTypeOf<
  Violation<'the lower bound is outside the upper bound', [lower: number, upper: 1]>
>();

interface Vehicle {
  wheels: number;
}
interface Car extends Vehicle {
  doors: number;
}
interface Taxi extends Car {
  fare: number;
}

// The body sees the upper bound.
function service<T extends Between<T, Car, Vehicle>>(vehicle: T): T {
  expectTypeOf(vehicle.wheels).toBeNumber();
  vehicle satisfies Vehicle;
  // @ts-expect-error only the lower bound has doors
  vehicle.doors;
  return vehicle;
}
expectTypeOf(service(some<Car>())).toEqualTypeOf<Car>();
service(some<Vehicle>());
// @ts-expect-error below
service(some<Taxi>());
// @ts-expect-error above
service(some<unknown>());
<T extends Between<T, Car, Vehicle>>(vehicle: T) => service(vehicle);
// @ts-expect-error the upper bound alone is not enough
<T extends Vehicle>(vehicle: T) => service(vehicle);

// Curried, with type parameters as the bounds.
const within =
  <Lower, Upper>() =>
  <T extends Between<T, Lower, Upper>>(value: T): Upper =>
    value;
within<Taxi, Vehicle>()(some<Car>());
// @ts-expect-error below
within<Car, Vehicle>()(some<Taxi>());
// @ts-expect-error the bounds are the wrong way round
within<Vehicle, Car>()(some<Car>());

class Garage<T extends Between<T, Car, Vehicle>> {
  declare parked: T[];
}
new Garage<Vehicle>();
// @ts-expect-error below
new Garage<Taxi>();
