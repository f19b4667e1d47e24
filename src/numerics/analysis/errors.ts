import type { Fields, Values } from '../core/problem.ts';

/** Δx·Σ|field − reference|, for each variable that both have. */
export function l1Errors(fields: Fields, reference: Fields, dx: number): Values {
  const errors: Values = {};
  for (const [key, values] of Object.entries(fields)) {
    if (!(key in reference)) continue;
    const expected = reference[key];
    let sum = 0;
    for (let cell = 0; cell < values.length; cell++) sum += Math.abs(values[cell] - expected[cell]);
    errors[key] = sum * dx;
  }
  return errors;
}

/** The averages over `cells` equal cells of fields that are constant on the cells of another grid. */
export function cellAverages(fields: Fields, cells: number): Fields {
  return Object.fromEntries(
    Object.entries(fields).map(([key, values]) => [key, averages(values, cells)]),
  );
}

function averages(values: Float64Array, cells: number): Float64Array {
  // In units of L/(cells·given), every face of both grids is at a whole number.
  const given = values.length;
  return new Float64Array(cells).map((_, cell) => {
    const [left, right] = [cell * given, (cell + 1) * given];
    const first = Math.floor(left / cells);
    // Summing departures from the first value keeps a constant state to the last bit.
    let departure = 0;
    for (let part = first + 1; part * cells < right; part++) {
      const overlap = Math.min(right, (part + 1) * cells) - part * cells;
      departure += (overlap / given) * (values[part] - values[first]);
    }
    return values[first] + departure;
  });
}

/** The p of error ∝ Δx^p between two grids, unless an error is zero. */
export function observedOrder(
  coarse: { cells: number; error: number },
  fine: { cells: number; error: number },
): number | undefined {
  const order = Math.log(coarse.error / fine.error) / Math.log(fine.cells / coarse.cells);
  return Number.isFinite(order) ? order : undefined;
}
