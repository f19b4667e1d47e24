/** Where a known solution has its waves. They are found from its values, so any model's will do. */
import type { KnownSolution } from '../../core/known-solution.ts';
import { type Fields, isUniform, type Problem } from '../../core/problem.ts';
import { steadyUntil } from '../../core/spans.ts';

export interface WavePlaces {
  jumps: number[];
  /** Given for piecewise constant data, in which all that varies is a fan. */
  fanEdges: number[];
}

const INTERVALS = 400;
/** An interval is narrowed this many times, each time to one of so many parts. */
const ROUNDS = 5;
const PARTS = 12;
/** As shares of a variable's range: the least jump that counts, and what is mere rounding. */
const LEAST_JUMP = 1e-3;
const ROUNDING = 1e-11;
const MOST_JUMPS = 24;

function pointsIn(from: number, to: number, parts: number): Float64Array {
  return new Float64Array(parts + 1).map((_, i) => from + ((to - from) * i) / parts);
}

/** One over the range of each variable that is not constant. */
function weightsOf(fields: Fields): [key: string, weight: number][] {
  return Object.entries(fields).flatMap(([key, values]) => {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return high - low > 1e-9 * Math.max(-low, high) + 1e-13 ? [[key, 1 / (high - low)]] : [];
  });
}

/** Nothing for a time that the solution does not cover. `mass` is the variable that is 0 in a void. */
export function exactWavesAt(
  solution: KnownSolution,
  { grid, initial, boundary }: Problem,
  time: number,
  mass?: string,
): WavePlaces | undefined {
  const margin = 1e-7 * grid.length;
  const x = pointsIn(grid.left + margin, grid.right - margin, INTERVALS);
  const fields = solution.at(x, time);
  if (!fields) return undefined;
  const weights = weightsOf(fields);
  const changesIn = (values: Fields, count: number): number[] =>
    Array.from({ length: count }, (_, i) =>
      weights.reduce(
        (most, [key, weight]) =>
          Math.max(most, weight * Math.abs(values[key][i + 1] - values[key][i])),
        0,
      ),
    );

  /** Closes in on the part of an interval that `choose` picks, and gives the change across it. */
  function narrow(interval: number, choose: (changes: number[]) => number): [number, number] {
    let [from, to, change] = [x[interval], x[interval + 1], 0];
    for (let round = 0; round < ROUNDS; round++) {
      const points = pointsIn(from, to, PARTS);
      const values = solution.at(points, time);
      const changes = values ? changesIn(values, PARTS) : [];
      const part = choose(changes);
      if (part < 0) return [(from + to) / 2, 0];
      [from, to, change] = [points[part], points[part + 1], changes[part]];
    }
    return [(from + to) / 2, change];
  }

  const changes = changesIn(fields, INTERVALS);
  const standsOut = (i: number): boolean =>
    changes[i] >
    LEAST_JUMP + 1.5 * Math.min(changes[i - 1] ?? Infinity, changes[i + 1] ?? Infinity);
  // The velocity jumps at the edge of a void, but only because a void is given none.
  const bordersVoid = (i: number): boolean =>
    mass !== undefined && fields[mass][i] * fields[mass][i + 1] === 0;
  const jumps = new Map<number, number>();
  const suspects = [...changes.keys()]
    .filter((i) => standsOut(i) && !bordersVoid(i))
    .sort((a, b) => changes[b] - changes[a]);
  for (const i of suspects.slice(0, MOST_JUMPS)) {
    const [place, change] = narrow(i, (parts) => parts.indexOf(Math.max(...parts)));
    if (change > LEAST_JUMP) jumps.set(i, place);
  }

  const hasOnlyFans =
    initial.every(isUniform) && Object.values(boundary).every((end) => steadyUntil(end) > 0);
  const varies = (change: number): boolean => change > ROUNDING;
  const fanEdges = (hasOnlyFans ? changes : []).flatMap((change, i) => {
    const [before, after] = [changes[i - 1] ?? change, changes[i + 1] ?? change].map(varies);
    if (!varies(change) || before === after || jumps.has(i)) return [];
    return narrow(i, (parts) => (after ? parts.findIndex(varies) : parts.findLastIndex(varies)))[0];
  });
  return { jumps: [...jumps.values()].sort((a, b) => a - b), fanEdges };
}
