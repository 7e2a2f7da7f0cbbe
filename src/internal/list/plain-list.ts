import type { Unbranded } from '../key/unbranded.js';
import type { AnyList, ListKey } from './list-shape.js';
import type { NextIndex } from './next-index.js';

/**
 * Each member of `T` as a writable array or tuple and nothing more. Inference reads the elements of no other list: not
 * of a branded tuple, nor of an interface that extends `Array`.
 */
// The `infer` keeps generic code out of the loop.
export type PlainList<T extends AnyList> = T extends AnyList
  ? [...T] extends T
    ? [...T]
    : PlainUnbranded<Unbranded<T, ListKey>> extends infer Plain extends unknown[]
      ? Plain
      : never
  : never;

type PlainUnbranded<T> = T extends AnyList ? ([...T] extends T ? [...T] : CopyByPosition<T>) : never;

/** Whatever follows the fixed positions, or the first 900 of them, becomes one rest element. */
type CopyByPosition<T extends AnyList, Index = '0', Done extends unknown[] = []> = Index extends '900'
  ? [...Done, ...T[number][]]
  : T extends { [_ in Index & string]: infer Element }
    ? CopyByPosition<T, NextIndex<Index>, [...Done, Element]>
    : Index extends keyof T
      ? CopyByPosition<T, NextIndex<Index>, [...Done, T[Index]?]>
      : T['length'] extends Done['length']
        ? Done
        : [...Done, ...T[number][]];
