/**
 * @template {import('type-lattice').Not<PromiseLike<unknown>>} T
 * @param {T} value
 */
export const log = (value) => value;
log({ total: 1 });
// @ts-expect-error a promise
log(Promise.resolve(1));

/**
 * @template {import('type-lattice').Super<T, null>} T
 * @param {T[]} values
 */
export const clear = (values) => values;
clear(['a', null]);
// @ts-expect-error cannot hold null
clear(['a']);

/** @type {import('type-lattice').DeepPartial<{ net: { port: number, tls: boolean } }>} */
export const change = { net: { port: 1 } };
// @ts-expect-error a port is a number
change.net = { port: 'one' };
