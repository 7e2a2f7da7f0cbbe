import type { UnionToIntersection } from 'type-lattice';

export interface Open {
  (path: string): 1;
  (fd: number, mode?: string): 2;
  (): 3;
}

/** A function with the signature `(key: Key) => [Key]` for each key. */
export type Keyed<Key> = UnionToIntersection<Key extends unknown ? (key: Key) => [Key] : never>;

export type ThirtyTwo = `${0 | 1 | 2 | 3}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7}`;
