/** Fewer values than this give no interval of 95%. */
export const fewestValues = 6;

/**
 * The two values between which the true median lies, with a confidence of 95% or more. Each value falls below that
 * median as often as a coin shows heads, so nothing is assumed about the noise.
 * @param {number[]} values
 * @returns {[number, number]}
 */
export function medianInterval(values) {
  const count = values.length;
  if (count < fewestValues) throw new RangeError(`An interval needs ${fewestValues} values or more, not ${count}.`);
  // The chance that exactly so many values fall below is kept as a logarithm: it starts too small for a float.
  let logChance = -count * Math.LN2;
  let tail = Math.exp(logChance);
  let dropped = -1;
  while (tail <= 0.025) {
    dropped++;
    logChance += Math.log((count - dropped) / (dropped + 1));
    tail += Math.exp(logChance);
  }
  const sorted = values.toSorted((left, right) => left - right);
  return [sorted[dropped], sorted[count - 1 - dropped]];
}
