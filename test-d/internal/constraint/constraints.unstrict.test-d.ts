// Without `strictNullChecks`, every type holds null and undefined, and `unknown` fits an all-optional object type.
import type {
  Between,
  DeepNonNullable,
  DeepPartial,
  Exact,
  Get,
  KeysOfType,
  Not,
  NotAny,
  OneOf,
  Super,
  Unlike,
  Without,
} from 'type-lattice';
import { some } from '../../support.js';

declare function log<T extends Not<PromiseLike<unknown> | null>>(value: T): void;
log(1);
log('a');
log({ total: 1 });
log([1]);
log(null);
[1, 'a'] satisfies Not<null>[];
// @ts-expect-error a promise
log(Promise.resolve(1));
// @ts-expect-error a date
new Date() satisfies Not<Date>;
// @ts-expect-error within the shape
({ id: 1 }) satisfies Not<{ id?: number }>;

declare function save<T extends Exact<T, { name?: string; photo?: { url?: string } }>>(value: T): void;
save(some<{ photo: { url: string } }>());
// @ts-expect-error an extra key
save(some<{ name: string; age: number }>());
// @ts-expect-error a nested extra key
save(some<{ photo: { url: string; size: number } }>());

declare function unlike<X>(): <const T extends Unlike<T, X>>(value: T) => void;
unlike<'root'>()('guest');
unlike<void>()(1);
// @ts-expect-error reserved
unlike<'root'>()('root');
// @ts-expect-error every type may hold undefined
unlike<undefined>()(1);

declare function park<T extends Super<T, { a: 1 } | null> & Between<T, { a: 1 }, object> & NotAny<T>>(value: T): void;
park(some<{ a: number }>());
// @ts-expect-error below the bound
park(some<{ a: 1; b: 1 }>());

// @ts-expect-error a key that must be absent
some<{ a: 1 }>() satisfies Without<{ a?: 1 }>;
// @ts-expect-error two at once
some<{ a: 1; b: 1 }>() satisfies OneOf<{ a?: 1 } | { b?: 1 }>;
// @ts-expect-error not a number
'b' satisfies KeysOfType<{ a?: 1; b?: 'x' }, number>;
'a' satisfies KeysOfType<{ a?: 1; b?: 'x' }, number>;
null satisfies DeepNonNullable<{ a: 1 }>;
// @ts-expect-error the wrong type
({ a: { b: 2 } }) satisfies DeepPartial<{ a?: { b: 1 } }>;
// @ts-expect-error the wrong type
2 satisfies Get<{ a?: { b: 1 } }, 'a.b'>;
