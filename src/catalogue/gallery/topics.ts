/** What a case teaches, in the words that someone may search for and that its own text may lack. */
import type { Run } from '../../scenario/format/types.ts';
import type { Preset } from '../presets/preset.ts';

/** The presets that show each topic best. */
export const TOPICS: Record<string, string[]> = {
  'entropy condition, entropy violation, entropy fix, expansion shock, rarefaction fan': [
    'sod',
    'toro-1',
    'square-pulse',
    'square-pulse-beta',
    'transonic',
    'transonic-fixes',
    'transonic-cured',
    'traffic-light',
    'buckley-leverett',
    'dam-break',
    'sod-solvers',
    'sod-roe-star',
  ],
  'CFL condition, CFL number, CFL limit, Courant number, time step, stability': [
    'sod',
    'sine',
    'blast-wave',
    'gaussian',
    'acoustic-pulse',
    'two-fluid-shock-tube',
    'faucet',
    'faucet-efficiency',
    'mixture-large-steps',
    'mixture-courant',
    'co2-large-steps',
    'sod-giant-steps',
  ],
  'numerical diffusion, numerical viscosity, dissipation, smearing': [
    'sine',
    'square-wave',
    'gaussian',
    'square-pulse-beta',
    'short-pulse-widths',
    'mixture-discontinuity',
    'sod-widened',
    'sod-widths',
  ],
  'TVD, total variation, monotonicity, oscillations': [
    'square-wave',
    'toro-4',
    'two-pressure-linear',
    'two-pressure-limiters',
    'sod-refined',
    'sod-second-order',
  ],
  'contact discontinuity': ['toro-3', 'toro-5', 'mixture-discontinuity', 'sod-hll'],
  'positivity, vacuum, breakdown, robustness': ['toro-2', 'blast-wave'],
  'order of accuracy, convergence': ['sine-orders', 'co2-gauss-curve', 'sod-second-order'],
  'boundary conditions, ghost cells': ['decaying-inflow', 'acoustic-pulse', 'faucet-boundaries'],
  'source terms': ['decaying-inflow', 'faucet', 'faucet-30', 'faucet-49', 'mixture-friction'],
  'phase change, boiling, evaporation': ['co2-pipeline', 'co2-expansion-tube', 'flashing-pipe'],
  'ill-posed, well-posed, hyperbolicity': [
    'one-or-two-pressures',
    'one-pressure-refined',
    'two-pressure-refined',
    'co2-separation',
  ],
};

export function topicsOf({ id }: Preset): string[] {
  return Object.keys(TOPICS).filter((topic) => TOPICS[topic].includes(id));
}

/** Topics that a case has by its making, whether or not it is about them. */
export function traitsOf({ scenario: { runs, initial, cells } }: Preset): string[] {
  const isLarge = ({ courant = 0 }: Run): boolean => courant > 1;
  const traits = {
    'large time step, past the CFL limit': runs.some(isLarge),
    'flux limiters, high resolution': runs.some(({ scheme }) => scheme.limiter),
    'grid refinement, mesh, convergence': new Set(runs.map((run) => run.cells ?? cells)).size > 1,
    'Riemann problem': initial.length === 2,
  };
  return Object.entries(traits).flatMap(([trait, holds]) => (holds ? trait : []));
}
