import type { JsonValue, StructuredCloneable, Tagged } from 'type-lattice';
import { some } from '../support.js';

some<JsonValue | undefined | bigint | String | Tagged<string, 'Id'>>() satisfies StructuredCloneable;
some<Date | RegExp | TypeError | ArrayBuffer | DataView | Float32Array>() satisfies StructuredCloneable;
some<File | FileList | ImageData | DOMRect | CryptoKey>() satisfies StructuredCloneable;
some<
  Map<string, { at?: Date }> | ReadonlyMap<1, 1> | ReadonlySet<readonly [1, Set<1>]>
>() satisfies StructuredCloneable;

// @ts-expect-error a symbol
({ id: Symbol() }) satisfies StructuredCloneable;
// @ts-expect-error a function
new Map([['run', () => 1]]) satisfies StructuredCloneable;
// @ts-expect-error a DOM node
document.body satisfies StructuredCloneable;
// @ts-expect-error a promise
Promise.resolve(1) satisfies StructuredCloneable;
// @ts-expect-error a URL
new URL('a:b') satisfies StructuredCloneable;
// @ts-expect-error it only resembles a map
new URLSearchParams() satisfies StructuredCloneable;
// @ts-expect-error a weak map
new WeakMap() satisfies StructuredCloneable;
// @ts-expect-error it may be anything
some<unknown>() satisfies StructuredCloneable;
