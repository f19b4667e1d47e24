/** A jump in an ideal gas, with the speeds that the papers' formulas give it. */
import type { Run, Scenario } from '../../../../scenario/format/types.ts';
import { GRID } from './one-jump.ts';

const GAMMA = 1.4;

export type Gas = Record<'rho' | 'u' | 'p', number>;

export interface GasJump {
  left: Gas;
  right: Gas;
  /** Δt/Δx. */
  ratio: number;
  /** The Courant numbers of Roe's three waves, and those of Einfeldt's two speeds. */
  roe: number[];
  einfeldt: number[];
  scenario(schemes: Run['scheme'][]): Scenario;
}

export const energy = ({ rho, u, p }: Gas): number => p / (GAMMA - 1) + (rho * u * u) / 2;
const sound = ({ rho, p }: Gas): number => Math.sqrt((GAMMA * p) / rho);

export function gasJump(left: Gas, right: Gas, courant: number): GasJump {
  const weight = 1 / (1 + Math.sqrt(right.rho / left.rho));
  const average = (of: (gas: Gas) => number): number =>
    weight * of(left) + (1 - weight) * of(right);
  const u = average((gas) => gas.u);
  const a = Math.sqrt(
    (GAMMA - 1) * (average((gas) => (energy(gas) + gas.p) / gas.rho) - (u * u) / 2),
  );
  const ratio = courant / Math.max(...[left, right].map((gas) => Math.abs(gas.u) + sound(gas)));
  const bounds = [Math.min(left.u - sound(left), u - a), Math.max(right.u + sound(right), u + a)];
  return {
    left,
    right,
    ratio,
    roe: [u - a, u, u + a].map((speed) => speed * ratio),
    einfeldt: bounds.map((speed) => speed * ratio),
    scenario: (schemes) => ({
      ...GRID,
      model: { type: 'euler' },
      endTime: ratio,
      initial: [{ until: 0, ...left }, right],
      runs: schemes.map((scheme) => ({ scheme, courant })),
    }),
  };
}

/** Sod's states, set moving so that the contact crosses a cell. */
export const MOVING_SOD = gasJump({ rho: 1, u: 0.5, p: 1 }, { rho: 0.125, u: 0.5, p: 0.1 }, 4.6);

export const FAMILIES = [0, 1, 2];
