/** Jumps in scalar laws, with what the TVD paper's formulas need of their fluxes. */
import type { Run, Scenario } from '../../../../scenario/format/types.ts';
import { sum } from '../../checking/measures.ts';
import type { Row } from '../../checking/printed-table.ts';
import { change, type Claim, type Examined, GRID, jumpRow, ROUNDING } from './one-jump.ts';

export interface ScalarJump {
  name: string;
  model: Scenario['model'];
  sides: [number, number];
  /** The greatest |f′| between the sides. */
  speed: number;
  flux(u: number): number;
  /** The states at which f′ has this value. */
  statesAt(speed: number): number[];
}

export type Scheme = Run['scheme'];

export const C = 3.7;

export const FAN: ScalarJump = {
  name: 'Burgers’ fan',
  model: { type: 'burgers' },
  sides: [-0.4, 1],
  speed: 1,
  flux: (u) => (u * u) / 2,
  statesAt: (speed) => [speed],
};
export const COMPOUND: ScalarJump = {
  name: 'f = u³',
  model: { type: 'scalar', flux: 'u^3' },
  sides: [0.6, -1],
  speed: 3,
  flux: (u) => u ** 3,
  statesAt: (speed) => (speed < 0 ? [] : [-1, 1].map((sign) => sign * Math.sqrt(speed / 3))),
};
export const LINEAR: ScalarJump = {
  name: 'advection',
  model: { type: 'advection' },
  sides: [1, 0],
  speed: 1,
  flux: (u) => u,
  statesAt: () => [],
};

export function row(
  label: string,
  jump: ScalarJump,
  schemes: Scheme[],
  claim: Claim,
  courant = C,
): Row {
  const { model, sides, speed } = jump;
  const scenario: Scenario = {
    ...GRID,
    model,
    endTime: courant / speed,
    initial: [{ until: 0, u: sides[0] }, { u: sides[1] }],
    runs: schemes.map((scheme) => ({ scheme, courant })),
  };
  return jumpRow(label, scenario, [claim]);
}

/** The same statement for a convex flux and for one that is not. */
export function rows(
  label: string,
  schemes: Scheme[],
  claimOn: (jump: ScalarJump) => Claim,
): Row[] {
  return [FAN, COMPOUND].map((jump) => row(`${label}; ${jump.name}`, jump, schemes, claimOn(jump)));
}

/** The share of the jump that a cell has given up in the solver's step. */
export function givenUp({ sides }: ScalarJump, { result }: Examined, cell: number): number {
  return -change(result.fields.u, sides, cell) / (sides[1] - sides[0]);
}

export function keepsVariation({ sides }: ScalarJump, { result }: Examined): boolean {
  const { u } = result.fields;
  const variation = sum(u.slice(1).map((value, cell) => Math.abs(value - u[cell])));
  return variation < Math.abs(sides[1] - sides[0]) + ROUNDING;
}

/** fΔt/Δx − iu. */
export const tilted = ({ flux, speed }: ScalarJump, i: number, u: number): number =>
  (C / speed) * flux(u) - i * u;

export function statesWithin({ sides, speed, statesAt }: ScalarJump, courant: number): number[] {
  return statesAt((courant * speed) / C).filter((u) => (u - sides[0]) * (u - sides[1]) <= 0);
}
