import type { Primitive } from '../basic/primitive.js';
import type { GlobalInstance } from './internal/global-instance.js';

/**
 * A value that `structuredClone` and `postMessage` can copy.
 *
 * @remarks
 * That is any primitive but a symbol, dates, regular expressions, errors, binary data, and arrays, maps, sets and plain
 * objects of such values. `Blob`, `ImageData` and the other platform objects that can be copied count where the program
 * has their typings. The compiler assigns no interface to an index signature, so pass one through `DeepSimplify` first.
 *
 * Hole: any object with a `name` and a `message` is an `Error` to the compiler.
 *
 * @example
 * ```ts
 * import type { StructuredCloneable } from 'type-lattice';
 *
 * const job: StructuredCloneable = { due: new Date(), seen: new Set([1n]), bytes: new Uint8Array(4) };
 * //@ts-expect-error is not assignable to type 'StructuredCloneable'
 * const callback: StructuredCloneable = () => 1;
 * ```
 *
 * @see {@link Jsonifiable}
 *
 * @category JSON
 */
export type StructuredCloneable =
  | Exclude<Primitive, symbol>
  // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- these are copied too
  | (Boolean | Number | String)
  | Date
  | RegExp
  | Error
  | ArrayBufferLike
  | ArrayBufferView
  | GlobalInstance<CloneableClass>
  | readonly StructuredCloneable[]
  | Map<StructuredCloneable, StructuredCloneable>
  | Set<StructuredCloneable>
  // `URLSearchParams` has all of `ReadonlyMap`, and cannot be copied.
  | (ReadonlyMap<StructuredCloneable, StructuredCloneable> & { delete?: never })
  | (ReadonlySet<StructuredCloneable> & { delete?: never })
  | { [key: string]: StructuredCloneable };

type CloneableClass =
  | 'Blob'
  | 'FileList'
  | 'CryptoKey'
  | 'ImageData'
  | 'ImageBitmap'
  | 'VideoFrame'
  | 'AudioData'
  | 'DOMQuad'
  | `DOM${'Matrix' | 'Point' | 'Rect'}ReadOnly`
  | 'FileSystemHandle'
  | 'RTCCertificate';
