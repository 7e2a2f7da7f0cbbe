import type { Untagged } from '../../internal/key/tag-key.js';
import type { AnyList, ListKey } from '../../internal/list/list-shape.js';
import type { NextIndex } from '../../internal/list/next-index.js';

/** A list as a plain array or tuple, without its brands and other members. */
export type Elements<T extends AnyList> = keyof T extends ListKey ? [...T] : Unbranded<Extract<Untagged<T>, AnyList>>;

/** Spreading an intersection gives an array, so a branded tuple of up to 500 elements is read position by position. */
type Unbranded<T extends AnyList> = number extends T['length']
  ? [...T]
  : '500' extends keyof T
    ? [...T]
    : Positions<T, '0', []>;

type Positions<T extends AnyList, Index, Done extends unknown[]> = Index extends keyof T
  ? Positions<T, NextIndex<Index>, T extends Record<Index, unknown> ? [...Done, T[Index]] : [...Done, T[Index]?]>
  : Done;
