// A small shop. `npm run demo` takes out each directive below, and prints what the compiler then says.
import type {
  DeepPartial,
  Exact,
  Including,
  InRange,
  Kind,
  KindArgs,
  KindOf,
  Not,
  StringExcept,
  Super,
  TypeConstructor,
  Unlike,
  ValidPath,
} from 'type-lattice';

interface Order {
  id: number;
  customer: { name: string; address: { city: string; zip: string } };
}
declare const order: Order;

// A transaction must not outlive its callback.
declare function transaction<T extends Not<PromiseLike<unknown>>>(work: () => T): T;
transaction(() => order.id);
// @ts-expect-error the callback is async
transaction(async () => order.id);

// Any coupon code but the reserved ones.
declare function addCoupon<Code extends string & Unlike<Code, 'FREE' | `STAFF-${string}`>>(code: Code): void;
addCoupon('SPRING');
// @ts-expect-error the code is reserved
addCoupon('STAFF-10');

// Any account name but the shop's own, as the type of a field.
type Login = StringExcept<'root' | 'admin'>;
export const guest: { login: Login } = { login: 'guest' };
// @ts-expect-error the name is taken
export const intruder: { login: Login } = { login: 'admin' };

// Writing null is safe only where null fits.
function clear<T extends Super<T, null>>(field: { value: Including<T, null> }): void {
  field.value = null;
}
declare const giftNote: { value: string | null };
declare const email: { value: string };
clear(giftNote);
// @ts-expect-error an email cannot be null
clear(email);

// Nothing but the listed keys leaves the server.
declare function publish<T extends Exact<T, { name: string; address?: { city: string } }>>(profile: T): void;
publish({ name: order.customer.name });
// @ts-expect-error the zip code would leak
publish(order.customer);

// A patch has any part of the order, with the right types.
declare function patch<T>(base: T, change: DeepPartial<T>): T;
patch(order, { customer: { address: { city: 'Oslo' } } });
// @ts-expect-error a zip code is a string
patch(order, { customer: { address: { zip: 150 } } });

declare function sortBy<Path extends string>(orders: Order[], path: ValidPath<Path, Order>): Order[];
sortBy([order], 'customer.address.city');
// @ts-expect-error there is no such key
sortBy([order], 'customer.address.town');

declare function discount<Rate extends number & InRange<Rate, 0, 1>>(rate: Rate): void;
discount(0.15);
// @ts-expect-error a rate is at most 1
discount(15);

// One interface for stores that answer at once and stores that answer later.
interface Store<F extends TypeConstructor> {
  find(id: number): Kind<F, Order>;
}
export const remote: Store<'Promise'> = { find: async () => order };
// @ts-expect-error a local store answers at once
export const local: Store<'Identity'> = { find: async () => order };

// One signature maps every container, and gives the same container back.
declare function map<Source, B>(source: Source, f: (item: KindArgs<Source>[0]) => B): Kind<KindOf<Source>, B>;
export const ids: Set<number> = map(new Set([order]), ({ id }) => id);
// @ts-expect-error a promise stays a promise
export const id: number = map(Promise.resolve(order), ({ id }) => id);
