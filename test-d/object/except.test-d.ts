import { expectTypeOf } from 'expect-type';
import type { Except } from 'type-lattice';
import { some } from '../support.js';

type User = { readonly id: number; name?: string; password: string };

expectTypeOf<Except<User, 'password'>>().toEqualTypeOf<{ readonly id: number; name?: string }>();
expectTypeOf<Except<User, never>>().toEqualTypeOf<User>();
expectTypeOf<Except<User, keyof User>>().toEqualTypeOf<{}>();
expectTypeOf<Except<{ [key: string]: unknown; a: 1; b?: 2 }, 'a'>>().toEqualTypeOf<{ [key: string]: unknown; b?: 2 }>();
expectTypeOf<Except<{ id: 1; a: 1 } | { id: 2; b: 2 }, 'id'>>().toEqualTypeOf<{ a: 1 } | { b: 2 }>();
// @ts-expect-error no such key
type Typo = Except<User, 'pasword'>;
// @ts-expect-error not every member has the key
type Partly = Except<{ a: 1 } | { b: 2 }, 'a'>;

some<User>() satisfies Except<User, 'password'>;
some<User>() satisfies Except<User, 'password', { requireExactProps: false }>;
some<User>() satisfies Except<User, 'password', {}>;
({ id: 1 }) satisfies Except<User, 'password', { requireExactProps: true }>;
// @ts-expect-error the removed key is still there
some<User>() satisfies Except<User, 'password', { requireExactProps: true }>;
// @ts-expect-error no such option
type Option = Except<User, 'password', { exact: true }>;

expectTypeOf<Except<any, 'a'>>().toEqualTypeOf<{ [key: string]: any }>();
expectTypeOf<Except<never, 'a'>>().toBeNever();
expectTypeOf<Except<unknown, never>>().toEqualTypeOf<{}>();

const forget = <T, Key extends keyof T>(value: T, key: Key): Except<T, Key> => value;
expectTypeOf(forget(some<User>(), 'password')).toEqualTypeOf<{ readonly id: number; name?: string }>();
const idOf = <T extends User>(profile: Except<T, 'password'>): T['id'] => profile.id;
// @ts-expect-error the key is gone in generic code too
const leak = <T extends User>(profile: Except<T, 'password'>) => profile.password;
