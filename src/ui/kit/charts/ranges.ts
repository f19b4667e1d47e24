export type Interval = [number, number];

/** `hold` never moves an axis, `grow` only widens it, and `fit` also narrows one far too wide. */
export type Following = 'hold' | 'grow' | 'fit';

/** The least and the greatest value; [∞, −∞] if there is none. */
export function extent(arrays: readonly ArrayLike<number>[]): Interval {
  let [low, high] = [Infinity, -Infinity];
  for (const values of arrays) {
    for (let index = 0; index < values.length; index++) {
      if (values[index] < low) low = values[index];
      if (values[index] > high) high = values[index];
    }
  }
  return [low, high];
}

/** Whether the values differ by no more than rounding. */
export function isFlat([low, high]: Interval): boolean {
  return high - low <= 1e-9 * Math.max(Math.abs(low), Math.abs(high)) + 1e-13;
}

/** A range for an axis, with some air around the data. */
export function padded(data: Interval, share = 0.08): Interval {
  const [low, high] = data;
  if (low > high) return [0, 1];
  const flatAir = Math.abs(high) > 1e-13 ? Math.abs(high) / 10 : 1;
  const air = isFlat(data) ? flatAir : share * high - share * low;
  return [Math.max(low - air, -1e300), Math.min(high + air, 1e300)];
}

/** The next range of an axis, which moves as seldom as it can. */
export function follow(range: Interval | undefined, data: Interval, how: Following): Interval {
  const snug = padded(data);
  if (!range) return snug;
  if (how === 'hold') return range;
  const fits = data[0] >= range[0] && data[1] <= range[1];
  if (how === 'fit') return fits && snug[1] - snug[0] > 0.7 * (range[1] - range[0]) ? range : snug;
  if (fits) return range;
  // Room to spare, so that a growing curve does not move the axis in every frame.
  const roomy = padded([Math.min(range[0], data[0]), Math.max(range[1], data[1])], 0.2);
  return [data[0] < range[0] ? roomy[0] : range[0], data[1] > range[1] ? roomy[1] : range[1]];
}
