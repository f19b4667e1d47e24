import type { Side } from '../../core/problem.ts';
import { GHOSTS } from '../cells.ts';
import type { Field } from '../field.ts';

/** What a `given` boundary of a scalar law lets in during one step. */
export interface Inflow {
  /** The end's place, and the slot of the cell there. */
  x: number;
  edge: number;
  /** Signed, like any velocity. */
  velocity: number;
  /** How many cells it fills. */
  reach: number;
  /** The value that comes in, and the one that it pushes ahead. */
  value: number;
  ahead: number;
}

/** The inflow of a step whose ghosts are set, if it passes the first cell. */
export function inflowAt(field: Field, side: Side, dt: number): Inflow | undefined {
  const { law, cells, problem } = field;
  if (law.size > 1 || problem.boundary[side].type !== 'given') return undefined;
  const inward = side === 'left' ? 1 : -1;
  const edge = side === 'left' ? GHOSTS : field.end - 1;
  const ghost = edge - inward;
  const [value, ahead] = [cells.state[ghost], cells.state[edge]];
  const flux = (slot: number): number => {
    const found = new Float64Array(1);
    law.flux(cells, slot, found);
    return found[0];
  };
  let speed = inward * cells.fastest[ghost];
  // Behind a shock, the inflow gets only as far as the shock does.
  if (Math.abs(ahead - value) > 1e-8 * Math.abs(value)) {
    speed = Math.min(speed, (inward * (flux(edge) - flux(ghost))) / (ahead - value));
  }
  const reach = (speed * dt) / problem.grid.dx;
  if (!(reach > 1)) return undefined;
  return { x: problem.grid[side], edge, velocity: inward * speed, reach, value, ahead };
}

/** What was there before and what has flowed in, in a cell of mean u of which `share` is new. */
export function partsOf(
  inflow: Inflow,
  u: number,
  share: number,
): { older: number; newer: number } {
  if (share === 1) return { older: u, newer: u };
  // A diffusive scheme mixes the two otherwise than the share says, so each is kept within bounds.
  const older = between(u, inflow.ahead, (u - share * inflow.value) / (1 - share));
  return { older, newer: between(u, inflow.value, (u - (1 - share) * older) / share) };
}

function between(one: number, other: number, value: number): number {
  return Math.max(Math.min(one, other), Math.min(Math.max(one, other), value));
}
