import { againstFastest } from './ratios.js';
import { formatRatio } from './tables.js';

const labelWidth = 330;
const barWidth = 340;
const rowHeight = 28;
const top = 44;

/**
 * An SVG bar chart of our check time over the fastest peer's, on TypeScript 6.0.
 * @param {import('./measure.js').Result[]} results
 * @returns {string}
 */
export function chart(results) {
  const bars = results.flatMap((result) => {
    const comparison = againstFastest(result, '6.0');
    return comparison ? [{ name: result.name, target: result.timeTarget ?? 1, ratio: comparison.median }] : [];
  });
  const scale = barWidth / Math.max(1, ...bars.map(({ ratio }) => ratio));
  /** @param {number} ratio */
  const x = (ratio) => Math.round(labelWidth + ratio * scale);
  const [width, height] = [labelWidth + barWidth + 60, top + bars.length * rowHeight + 12];

  const rows = bars.map(({ name, target, ratio }, index) => {
    const y = top + index * rowHeight;
    return `  <text x="${labelWidth - 10}" y="${y + 14}" text-anchor="end">${name}</text>
  <rect x="${x(0)}" y="${y}" width="${x(1) - x(0)}" height="18" fill="#e3e6ea"/>
  <rect x="${x(0)}" y="${y}" width="${Math.max(1, x(ratio) - x(0))}" height="18" fill="#3178c6"/>
  <rect x="${x(target) - 1}" y="${y - 2}" width="2" height="22" fill="#1f2328"/>
  <text x="${labelWidth + barWidth + 10}" y="${y + 14}">${formatRatio(ratio)}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="13" fill="#1f2328">
  <rect width="${width}" height="${height}" rx="6" fill="#fff"/>
  <text x="${width / 2}" y="24" text-anchor="middle">Check time on 6.0: type-lattice (blue) over the fastest peer (grey), with the target (black)</text>
${rows.join('\n')}
</svg>
`;
}
