import { expectTypeOf } from 'expect-type';
import { some } from '../support.js';

type Size = 's' | 'm';
type UserId = string & { readonly brand: 'user' };
type OrderId = string & { readonly owner: 'order' };
enum Colour {
  Red = 'red',
}
enum Level {
  Low,
  High,
}
interface User {
  id: number;
}
interface Admin extends User {
  rights: string[];
}

const sizes = ['s', 'm'] as const;

// Whatever may be an element
expectTypeOf(sizes.includes(some<string>())).toEqualTypeOf<boolean>();
expectTypeOf(sizes.indexOf(some<string | undefined>(), 1)).toEqualTypeOf<number>();
expectTypeOf(sizes.lastIndexOf(some<'s' | 'xl'>())).toEqualTypeOf<number>();
expectTypeOf(some<Size[]>().includes(some<unknown>())).toEqualTypeOf<boolean>();
expectTypeOf(some<Size[]>().indexOf(some<{}>())).toEqualTypeOf<number>();
expectTypeOf(some<Size[]>().lastIndexOf(some<Size | null>())).toEqualTypeOf<number>();
sizes.includes(some<any>());
sizes.includes(some<never>());
sizes.includes(some<`s${string}`>());
sizes.includes(some<UserId>());
some<`a${string}`[]>().includes(some<`${string}z`>());
some<UserId[]>().includes(some<string>());
some<Colour[]>().includes(some<string>());
some<Colour[]>().includes('red');
some<Level[]>().includes(some<number | null>());
some<Admin[]>().includes(some<User>());
some<User[]>().includes(some<Admin | undefined>());
some<true[]>().includes(some<boolean>());

// Nothing that cannot be
// @ts-expect-error a typo
sizes.includes('xl');
// @ts-expect-error two typos
some<Size[]>().indexOf(some<'l' | 'xl' | undefined>());
// @ts-expect-error another primitive
sizes.lastIndexOf(some<number>());
// @ts-expect-error null is no size
sizes.includes(null);
// @ts-expect-error another pattern
sizes.includes(some<`x${string}`>());
// @ts-expect-error another brand
some<UserId[]>().includes(some<OrderId>());
// @ts-expect-error no such member of the enum
some<Colour[]>().includes('blue');
// @ts-expect-error no such member of the enum
some<Level[]>().includes(7);
// @ts-expect-error an id in place of its object
some<User[]>().includes(1);
// @ts-expect-error an unrelated object
some<User[]>().includes(some<Date>());
// @ts-expect-error an array in place of an element
sizes.includes(['s']);
// @ts-expect-error a predicate in place of an element
some<User[]>().includes((user: User) => user.id === 1);
// @ts-expect-error an empty tuple has no element
some<[]>().includes(some<string>());
// @ts-expect-error not even an any
some<[]>().includes(some<any>());

// Unions of arrays
const rights = { admin: ['read', 'write'], guest: ['read'] } as const;
rights[some<'admin' | 'guest'>()].includes('write');
rights[some<'admin' | 'guest'>()].includes(some<string>());
some<string[] | number[]>().includes(1);
// @ts-expect-error in neither array
rights[some<'admin' | 'guest'>()].includes('wirte');

// Generic code is judged by its constraints
export function generic<T, Text extends string, Count extends number, List extends readonly Size[]>(list: List) {
  some<T[]>().includes(some<T | undefined>());
  some<T[]>().includes(some<unknown>());
  some<readonly Text[]>().includes(some<string>());
  sizes.includes(some<Text>());
  sizes.includes(some<T>());
  expectTypeOf(list.includes(some<string>())).toEqualTypeOf<boolean>();
  // @ts-expect-error a number is no size
  sizes.includes(some<Count>());
  // @ts-expect-error a number is no text
  some<Text[]>().includes(some<Count>());
  // @ts-expect-error a typo
  list.includes('xl');
}

// Neither branch is narrowed
const size = some<'s' | 'xl'>();
if (sizes.includes(size)) expectTypeOf(size).toEqualTypeOf<'s' | 'xl'>();
else expectTypeOf(size).toEqualTypeOf<'s' | 'xl'>();

// Large unions
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Code = `${Digit}${Digit}${Digit}`;
some<Code[]>().includes(some<Code | `x${Code}`>());
// @ts-expect-error a typo
some<Code[]>().includes('1000');
