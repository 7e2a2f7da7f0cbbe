import type { EmptyObject } from 'type-lattice';
import { some } from '../support.js';

({}) satisfies EmptyObject;
some<any>() satisfies EmptyObject;
some<never>() satisfies EmptyObject;
some<EmptyObject>() satisfies Record<string, number>;

// @ts-expect-error has a property
some<{ a: 1 }>() satisfies EmptyObject;
// @ts-expect-error an array has properties
[] satisfies EmptyObject;
// @ts-expect-error a primitive
'' satisfies EmptyObject;
// @ts-expect-error a function
(() => {}) satisfies EmptyObject;
// @ts-expect-error not an object
null satisfies EmptyObject;
// @ts-expect-error may be anything
some<unknown>() satisfies EmptyObject;
// @ts-expect-error there is nothing to read
some<EmptyObject>().a;
