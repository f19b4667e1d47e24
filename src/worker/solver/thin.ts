import type { Fields } from '../../numerics/core/problem.ts';
import type { Curves, Detail } from './protocol.ts';

/**
 * New arrays with what the screen can show of some curves. Where a pixel holds many points, two
 * stand for them: the lowest and the highest value, in their own order, at the pixel's two ends.
 */
export function thinCurves({ x, fields }: Curves, { pixels, window, keys }: Detail): Curves {
  let [from, to] = [0, x.length];
  if (window) {
    // One point beyond each edge, so that the curve runs out of the chart.
    while (from < to - 1 && x[from + 1] <= window[0]) from++;
    while (to > from + 1 && x[to - 2] >= window[1]) to--;
  }
  const columns = Math.max(1, Math.ceil(pixels ?? Infinity));
  const thin = (values: Float64Array): Float64Array =>
    to - from > 2 * columns ? extremes(values.subarray(from, to), columns) : values.slice(from, to);
  const thinned: Fields = {};
  for (const key in fields) if (keys?.includes(key) ?? true) thinned[key] = thin(fields[key]);
  return { x: thin(x), fields: thinned };
}

function extremes(values: Float64Array, columns: number): Float64Array {
  const kept = new Float64Array(2 * columns);
  for (let column = 0, point = 0; column < columns; column++) {
    const end = Math.round(((column + 1) * values.length) / columns);
    let low = point;
    let high = point;
    for (; point < end; point++) {
      if (values[point] < values[low]) low = point;
      if (values[point] > values[high]) high = point;
    }
    kept[2 * column] = values[Math.min(low, high)];
    kept[2 * column + 1] = values[Math.max(low, high)];
  }
  return kept;
}
