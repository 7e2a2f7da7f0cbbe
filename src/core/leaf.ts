import type { Callable } from './callable.js';
import type { Primitive } from './primitive.js';

/**
 * The project's own leaves: types that no deep transform or path looks into.
 *
 * @example
 * ```ts
 * import type {} from 'type-lattice';
 *
 * declare class Money {
 *   cents: number;
 *   add(other: Money): Money;
 * }
 *
 * declare module 'type-lattice' {
 *   interface LeafRegistry {
 *     Money: Money;
 *   }
 * }
 * ```
 *
 * @category Deep
 */
export interface LeafRegistry {}

/** The instances of a global class, or `never` in a project whose typings lack it. */
type InstanceOfGlobal<Name> = Name extends keyof typeof globalThis
  ? (typeof globalThis)[Name] extends { prototype: infer Instance }
    ? Instance
    : never
  : never;

type Binary = ArrayBufferLike | (ArrayBufferView & { readonly [Symbol.toStringTag]: string });

/** Every type that is taken whole. */
export type Leaf =
  | Primitive
  | void
  | Callable
  | Date
  | RegExp
  | Binary
  | InstanceOfGlobal<'Blob' | 'URL' | 'Node'>
  | LeafRegistry[keyof LeafRegistry];
