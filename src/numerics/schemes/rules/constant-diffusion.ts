import type { SpreadingRule } from '../../engine/shape.ts';

/** A ramp over c ± k̂: Solberg, eq. (102). For whole 2k̂ its diffusion is (2k̂² + 1)/6 at every c. */
export function rampRule(width: number): SpreadingRule {
  return (courant, shape) => shape.band(courant, width, 1 / (2 * width));
}

const MOST_TERMS = 4;
const COLUMNS = MOST_TERMS + 1;

/** A pivot below this means that the band covers fewer cells than there are conditions. */
const SINGULAR = 1e-12;

/**
 * a(ζ, c) is a polynomial in s = (ζ − c)/k̂ on the band, with as many terms as there are conditions:
 * the moments about c of where the jump lands on the grid are those of a Gaussian of variance σ.
 * This is Solberg's §4.3–§4.6, centred and scaled so that the system is well conditioned.
 */
export function fittedRule(width: number, terms: number, variance: number): SpreadingRule {
  const scaled = variance / width ** 2;
  const moments = [0, scaled, 0, 3 * scaled ** 2];
  const system = new Float64Array(MOST_TERMS * COLUMNS);
  const a = new Float64Array(MOST_TERMS);
  let fittedAt = NaN;

  return (courant, shape) => {
    if (courant !== fittedAt) {
      for (let count = terms; count > 0; count--) {
        writeConditions(system, count, courant, width, moments);
        if (solve(system, count, a)) break;
      }
      fittedAt = courant;
    }
    shape.step(courant - width, 1 - (a[0] - a[1] + a[2] - a[3]));
    shape.step(courant + width, a[0] + a[1] + a[2] + a[3]);
    shape.band(courant, width, -a[1] / width, (-2 * a[2]) / width, (-3 * a[3]) / width);
  };
}

/**
 * With g the broken line through sᵐ at the faces, the m-th moment is g(−1) + ∫ a·g′ ds. Row m − 1
 * gets that integral for each power of s in a, and last what the integral must be.
 */
function writeConditions(
  system: Float64Array,
  count: number,
  courant: number,
  width: number,
  moments: number[],
): void {
  system.fill(0);
  const first = Math.floor(courant - width);
  for (let cell = first; cell < courant + width; cell++) {
    const left = (cell - courant) / width;
    const right = (cell + 1 - courant) / width;
    const from = Math.max(left, -1);
    const to = Math.min(right, 1);
    for (let row = 0, gLeft = left, gRight = right; row < count; row++) {
      const slope = (gRight - gLeft) * width;
      for (let power = 0, lower = from, upper = to; power < count; power++) {
        system[row * COLUMNS + power] += (slope * (upper - lower)) / (power + 1);
        lower *= from;
        upper *= to;
      }
      if (cell === first) {
        system[row * COLUMNS + MOST_TERMS] = moments[row] - (gLeft + slope * (from - left));
      }
      gLeft *= left;
      gRight *= right;
    }
  }
}

/** Gauss–Jordan elimination with partial pivoting. Gives false for a singular system. */
function solve(system: Float64Array, count: number, solution: Float64Array): boolean {
  for (let pivot = 0; pivot < count; pivot++) {
    const top = pivot * COLUMNS;
    for (let row = top + COLUMNS; row < count * COLUMNS; row += COLUMNS) {
      if (Math.abs(system[row + pivot]) <= Math.abs(system[top + pivot])) continue;
      for (let column = 0; column < COLUMNS; column++) {
        const swapped = system[top + column];
        system[top + column] = system[row + column];
        system[row + column] = swapped;
      }
    }
    if (Math.abs(system[top + pivot]) < SINGULAR) return false;
    for (let row = 0; row < count * COLUMNS; row += COLUMNS) {
      if (row === top) continue;
      const factor = system[row + pivot] / system[top + pivot];
      for (let column = pivot; column < COLUMNS; column++) {
        system[row + column] -= factor * system[top + column];
      }
    }
  }
  for (let row = 0; row < MOST_TERMS; row++) {
    const at = row * COLUMNS;
    solution[row] = row < count ? system[at + MOST_TERMS] / system[at + row] : 0;
  }
  return true;
}
