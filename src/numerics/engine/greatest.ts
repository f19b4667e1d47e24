/** The greatest magnitude in a row, for from ≤ i < to; NaN if there is a NaN. */
export function greatestIn(row: Float64Array, from: number, to: number): number {
  let greatest = 0;
  for (let i = from; i < to; i++) {
    const magnitude = Math.abs(row[i]);
    if (magnitude <= greatest) continue;
    if (Number.isNaN(magnitude)) return NaN;
    greatest = magnitude;
  }
  return greatest;
}
