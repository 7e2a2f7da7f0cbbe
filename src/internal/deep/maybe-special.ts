import type { OrOptionLeaf } from './deep-options.js';
import type { RegisteredLeaf } from './leaf.js';

/**
 * Every object that is a leaf, a container or tagged extends this, functions apart, and few others do.
 *
 * Before the compiler gives up on a union of object types, it looks up each key of the subject in each member. Testing
 * this first spares nearly every object that search.
 */
export type MaybeSpecial<Options> = OrOptionLeaf<TelltaleKeys | RegisteredLeaf, Options>;

/** One key of each built-in leaf and container. An object that has keys extends this only if it shares one. */
type TelltaleKeys = {
  [Symbol.iterator]?: unknown;
  [Symbol.toStringTag]?: unknown;
  getTime?: unknown;
  exec?: unknown;
  arrayBuffer?: unknown;
  byteOffset?: unknown;
  item?: unknown;
  searchParams?: unknown;
  nodeType?: unknown;
  '~violation'?: unknown;
  '~tags'?: unknown;
};
