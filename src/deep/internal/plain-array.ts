import type { OrOptionLeaf } from '../../internal/deep/deep-options.js';
import type { RegisteredLeaf } from '../../internal/deep/leaf.js';
import type { AnyList, IsBareArray } from '../../internal/list/list-shape.js';

/**
 * `'writable'` for `X[]` and `'readonly'` for `readonly X[]`, unless the user made it a leaf, and otherwise `'other'`.
 * Most special objects are such arrays. This spares them the comparison with each built-in leaf and container.
 */
// A mapped type makes an array only of a true array, and with blank elements all are one type, which is judged once.
// The look-up matters: a conditional type that is a whole branch of another bypasses the cache.
export type ArrayForm<T, Options> =
  T extends OrOptionLeaf<RegisteredLeaf, Options> ? 'other' : FormOfBlank<{ [K in keyof T]: 0 }>['form'];

type FormOfBlank<Blank> =
  IsBareArray<Blank> extends false
    ? { form: 'other' }
    : Blank extends unknown[]
      ? { form: 'writable' }
      : { form: Blank extends AnyList ? 'readonly' : 'other' };

export type ElementOf<T> = T extends AnyList ? T[number] : never;
