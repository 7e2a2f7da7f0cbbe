import type { Exact } from 'type-lattice';

type Car = { wheels: number; doors: number };
declare const taxi: { wheels: number; doors: number; fare: number };

declare function save<T extends Exact<T, { car: Car }>>(value: T): void;
const rental = { car: taxi };
save(rental);
save({ car: { wheels: 4, doors: 4, colour: 'red' } });
type Endless<T> = { next: Endless<T[]>; item: T };
declare const endless: Endless<1>;
declare function follow<T extends Exact<T, Endless<number>>>(value: T): void;
follow(endless);
type Grow<T> = { left: Grow<[T]>; right: Grow<T[]> };
declare const growing: Grow<1>;
declare function climb<T extends Exact<T, Grow<number>>>(value: T): void;
climb(growing);
