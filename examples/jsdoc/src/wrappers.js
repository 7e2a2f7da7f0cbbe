/** @import { AbstractClass, Asyncify, Class, Kind, KindArgs, KindOf } from 'type-lattice' */
/** @import { SetParameterType, SetReturnType } from 'type-lattice' */

/**
 * Maps an array or a set, and gives the same sort of container.
 * @template {unknown[] | Set<unknown>} Source
 * @template Result
 * @param {Source} source
 * @param {(item: KindArgs<Source>[0]) => Result} change
 * @returns {Kind<KindOf<Source>, Result>}
 */
export function map(source, change) {
  const changed = Array.from(source, (item) => change(/** @type {never} */ (item)));
  return /** @type {never} */ (source instanceof Set ? new Set(changed) : changed);
}

/** @type {Set<number>} */
export const nameLengths = map(new Set(['resize', 'upload']), (job) => job.length);

/** @param {string} job */
const describe = (job) => `${job} done`;

/** @type {Asyncify<typeof describe>} */
export const describeLater = (job) => Promise.resolve(describe(job));

/** @type {SetReturnType<typeof describe, string | null>} */
export const describeIfNamed = (job) => (job ? describe(job) : null);

/** @type {SetParameterType<typeof describe, [number]>} */
export const describeByNumber = (job) => describe(`job ${job.toFixed()}`);

/**
 * The error if it is of the expected class, and else a new one of that class.
 * @template {Error} Failure
 * @param {unknown} error
 * @param {Class<Failure, [message: string]>} Expected
 * @returns {Failure}
 */
export const asFailure = (error, Expected) => (isInstance(error, Expected) ? error : new Expected(String(error)));

/**
 * @template Instance
 * @param {unknown} value
 * @param {AbstractClass<Instance>} Type
 * @returns {value is Instance}
 */
const isInstance = (value, Type) => value instanceof Type;
