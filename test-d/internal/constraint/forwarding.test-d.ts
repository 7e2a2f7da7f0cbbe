// A generic caller proves a constraint by repeating it. A weaker bound, or the bound of another type, proves nothing.
import type { Between, Exact, Not, OpenUnionInput, Overlaps, Super, Unlike } from 'type-lattice';

declare function above<T extends Super<T, 1 | 2>>(value: T): void;
<T extends Super<T, 1 | 2>>(value: T) => above(value);
// @ts-expect-error T may be 1
<T extends Super<T, 1>>(value: T) => above(value);
// @ts-expect-error a subtype may be below the bound
<T extends Super<T, 1 | 2>, Sub extends T>(value: Sub) => above(value);

declare function between<T extends Between<T, 1 | 2, number>>(value: T): void;
<T extends Between<T, 1 | 2, number>>(value: T) => between(value);
// @ts-expect-error T may be 1
<T extends Between<T, 1, number>>(value: T) => between(value);
// @ts-expect-error T may hold a string
<T extends Between<T, 1 | 2, number | string>>(value: T) => between(value);

declare function not<T extends Not<string | number>>(value: T): void;
// @ts-expect-error T may be a number
<T extends Not<string>>(value: T) => not(value);

declare function unlike<T extends Unlike<T, 1 | 2>>(value: T): void;
<T extends Unlike<T, 1 | 2>>(value: T) => unlike(value);
// @ts-expect-error T may be 2
<T extends Unlike<T, 1>>(value: T) => unlike(value);

declare function overlaps<T extends Overlaps<T, 1>>(value: T): void;
<T extends Overlaps<T, 1>>(value: T) => overlaps(value);
// @ts-expect-error T may be 2
<T extends Overlaps<T, 1 | 2>>(value: T) => overlaps(value);
// @ts-expect-error a subtype may be disjoint
<T extends Overlaps<T, 1>, Sub extends T>(value: Sub) => overlaps(value);

declare function exact<T extends Exact<T, { a?: { b: 1 }[] }>>(value: T): void;
<T extends Exact<T, { a?: { b: 1 }[] }>>(value: T) => exact(value);
// @ts-expect-error T may have z, though each shape is assignable to the other
<T extends Exact<T, { a?: { b: 1 }[]; z?: 1 }>>(value: T) => exact(value);
// @ts-expect-error T may have a nested z
<T extends Exact<T, { a?: { b: 1; z?: 1 }[] }>>(value: T) => exact(value);
// @ts-expect-error a subtype may have more keys
<T extends Exact<T, { a?: { b: 1 }[] }>, Sub extends T>(value: Sub) => exact(value);

type Add = { op: 'add'; arg: number };
type Say = { op: 'say'; arg: string };
declare function send<const T extends OpenUnionInput<T, Add | Say, 'op'>>(value: T): void;
<const T extends OpenUnionInput<T, Add | Say, 'op'>>(value: T) => send(value);
// @ts-expect-error T may say anything
<const T extends OpenUnionInput<T, Add, 'op'>>(value: T) => send(value);
