import type { LeafRegistry } from '../../basic/leaf-registry.js';
import type { Primitive } from '../../basic/primitive.js';
import type { Violation } from '../../basic/violation.js';
import type { Callable } from '../function/callable.js';
import type { PlatformLeaf } from './platform-leaf.js';

/**
 * Every type that is taken whole. A `Violation` is one, so that no transform can turn it into a type with values.
 *
 * A built-in object type that is added here also needs one of its keys in `TelltaleKeys`.
 */
export type Leaf = Primitive | void | Callable | PlatformLeaf | Violation | RegisteredLeaf;

/** `Candidate`, or `never` if every object would fit it. */
export type UsableLeaf<Candidate> = { '~unrelated': unknown } extends Candidate ? never : Candidate;

export type RegisteredLeaf = { [Name in keyof LeafRegistry]: UsableLeaf<LeafRegistry[Name]> }[keyof LeafRegistry];
