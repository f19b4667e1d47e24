/** The greatest magnitude in a row, for from ≤ i < to; NaN if there is a NaN. */
export function greatest(row: usize, from: i32, to: i32): f64 {
  // Two vectors take turns, so that neither waits for its own last maximum.
  let one = f64x2.splat(0);
  let other = one;
  let gaps = one;
  let at = row + 8 * from;
  for (; at + 32 <= row + 8 * to; at += 32) {
    const low = f64x2.abs(v128.load(at));
    const high = f64x2.abs(v128.load(at, 16));
    one = f64x2.pmax(one, low);
    other = f64x2.pmax(other, high);
    const sum = f64x2.add(low, high);
    gaps = v128.or(gaps, f64x2.ne(sum, sum));
  }
  one = f64x2.pmax(one, other);
  let result = max(f64x2.extract_lane(one, 0), f64x2.extract_lane(one, 1));
  for (; at < row + 8 * to; at += 8) result = max(result, abs(load<f64>(at)));
  return v128.any_true(gaps) ? NaN : result;
}
