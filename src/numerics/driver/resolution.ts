/** Finds initial data that the cells' centres miss or mistake: a thin pulse, or a short wave. */
import { forEachPart, isUniform, type Problem } from '../core/problem.ts';
import type { Warning } from '../core/warning.ts';

/** The data are read at about this many points in all, and at four or more in each cell. */
const POINTS = 8000;
const MOST_POINTS_IN_A_CELL = 40;
/** The centres' L1 error, beside the data's variation. A missed pulse has 1, a wave of 2Δx 0.57. */
const MOST_ERROR = 0.75;
/** With no irrational share, the points could all fall on the same phase of a wave. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

export function resolutionWarnings(problem: Problem): Warning[] {
  const { initial, grid } = problem;
  const count = Math.min(MOST_POINTS_IN_A_CELL, Math.floor(POINTS / grid.cells));
  if (count < 4 || initial.every(isUniform)) return [];
  const key = Object.keys(initial[0].values).find(
    (each) => initial.every(({ values }) => each in values) && isMistaken(problem, each, count),
  );
  if (key === undefined) return [];
  const message =
    `The initial ${key} changes within a cell, so the cells’ centres miss or mistake its shape, ` +
    'and the run starts from other data than were given. Take more cells.';
  return [{ kind: 'coarse-grid', message }];
}

function isMistaken(problem: Problem, key: string, count: number): boolean {
  const samples: number[] = [];
  let error = 0;
  forEachPart(problem, (_cell, share, centre, piece) => {
    const formula = problem.initial[piece].values[key];
    const atCentre = formula.evaluate(centre);
    for (let point = 1; point <= count; point++) {
      const offset = ((point * GOLDEN) % 1) - 0.5;
      const value = formula.evaluate(centre + offset * share * problem.grid.dx);
      if (!Number.isFinite(value)) continue;
      samples.push(value);
      error += Math.abs(value - atCentre);
    }
  });
  // The median is the level that a pulse stands on.
  const level = Float64Array.from(samples).sort()[samples.length >> 1];
  const variation = samples.reduce((sum, value) => sum + Math.abs(value - level), 0);
  return error > MOST_ERROR * variation + 1e-12 * samples.length * Math.abs(level);
}
