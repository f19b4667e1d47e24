/** Finds given values that cannot act, because no wave carries them into the domain. */
import { quoted } from '../core/imposed.ts';
import type { Warning } from '../core/warning.ts';
import { type Cells, GHOSTS } from './cells.ts';
import { type GivenEnd, PAIR_FACE } from './given-end.ts';
import { Unsolvable, Waves } from './waves.ts';

/** A value within this share of its variable's size from the flow's own is as good as met. */
const MET = 0.02;

/** A choked outflow is sound, and a scheme holds it sonic only to this share of the wave speed. */
const NEARLY_SONIC = 0.1;

/** A wave with less than this share of a face's jumps is rounding. */
const NO_WAVE = 1e-6;

/** The warning for the pair that an end now holds, if it needs one. `cells` give the scale. */
export function ignoredAt(end: GivenEnd, cells: Cells, time: number): Warning | undefined {
  const cause = causeOf(end);
  if (!cause) return undefined;
  const { imposed, side, law } = end;
  const unmet = Object.keys(imposed).filter((key) => isUnmet(end, key, cells));
  if (unmet.length === 0) return undefined;
  const values = unmet.map((key) => `${key} = ${quoted(imposed[key])}`).join(', ');
  const meansClosed = law.mirror && unmet.some((key) => imposed[key] === 0);
  const cure = meansClosed
    ? 'To close this end, make it a wall.'
    : 'Make this end open, or give a value that the flow can take.';
  return {
    kind: 'boundary-ignored',
    side,
    message: `The ${side} boundary's ${values} cannot act at t = ${quoted(time)}: ${cause}. ${cure}`,
  };
}

function causeOf(end: GivenEnd): string | undefined {
  const { law, pair, inside, ghost, inward, imposed } = end;
  if (end.isOutOfReach) return 'the flow cannot bring that much to the end';
  // Diffusion carries a value upstream.
  if (law.viscosity || pair.isFlat(PAIR_FACE)) return undefined;
  const { slowest, fastest } = pair;
  const upstream = inward > 0 ? fastest[inside] : -slowest[inside];
  const scale = law.size > 1 ? (fastest[inside] - slowest[inside]) / 2 : Math.abs(fastest[ghost]);
  if (upstream <= -NEARLY_SONIC * scale) {
    return onlyLeaves(end, 0) ? 'every wave there leaves the domain' : undefined;
  }
  // Several values are a state outside, which waves may rightly leave into.
  const isAlone = law.size > 2 && Object.keys(imposed).length === 1;
  return isAlone && upstream > NEARLY_SONIC * scale && onlyLeaves(end, 1e-3 * scale)
    ? 'only an inflow could carry it in, and the flow there leaves'
    : undefined;
}

/** Whether all the waves of the pair move outward, at this speed or more. */
function onlyLeaves({ law, pair, inward }: GivenEnd, least: number): boolean {
  // Roe's one wave would hide the fan of a non-convex flux.
  const solver = law.size === 1 ? law.godunov : law.roe;
  if (!solver) {
    const upstream = inward > 0 ? pair.fastest : pair.slowest;
    return inward * (upstream[PAIR_FACE - 1] + upstream[PAIR_FACE]) <= 0;
  }
  const waves = new Waves(law.size);
  waves.ratio = 1e-3 / (Math.max(...pair.fastest.map(Math.abs)) || 1);
  try {
    solver(pair, PAIR_FACE, PAIR_FACE + 1, waves);
  } catch (error) {
    if (error instanceof Unsolvable) return false;
    throw error;
  }
  const { count, speeds, jumps, size } = waves;
  for (let k = 0; k < size; k++) {
    let all = 0;
    let staying = 0;
    for (let wave = 0; wave < count; wave++) {
      all += Math.abs(jumps[wave * size + k]);
      if (inward * speeds[wave] > -least) staying += Math.abs(jumps[wave * size + k]);
    }
    if (staying > NO_WAVE * all) return false;
  }
  return true;
}

function isUnmet({ law, pair, inside, imposed }: GivenEnd, key: string, cells: Cells): boolean {
  const read = law.variables[key];
  const gap = Math.abs(imposed[key] - read(pair, inside));
  if (gap <= MET * Math.abs(imposed[key])) return false;
  for (let slot = GHOSTS; slot < cells.slots - GHOSTS; slot++) {
    if (gap <= MET * Math.abs(read(cells, slot))) return false;
  }
  return true;
}
