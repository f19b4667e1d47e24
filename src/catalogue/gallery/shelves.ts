/** How the presets are arranged for browsing. It is apart from them, to stay out of the first load. */
import { findPreset, PRESETS } from '../presets/index.ts';
import { type Preset, PRESET_GROUPS } from '../presets/preset.ts';

export interface Shelf {
  name: string;
  /** Those that are no variant of another. */
  parents: Preset[];
}

export const STARTERS = ['sod', 'square-wave', 'transonic', 'dam-break', 'faucet', 'co2-pipeline'];

/** The same problem under other runs, by the id of the preset that they are folded under. */
export const VARIANTS: Partial<Record<string, string[]>> = {
  sod: ['soft-start'],
  'toro-3': ['toro-5'],
  'double-riemann': ['double-riemann-fine'],
  sine: ['sine-orders'],
  'square-pulse': ['square-pulse-beta', 'short-pulse', 'short-pulse-widths'],
  transonic: ['transonic-fixes', 'transonic-cured'],
  faucet: ['faucet-boundaries', 'faucet-refined', 'faucet-30', 'faucet-49', 'faucet-efficiency'],
  'mixture-shock-tube': ['mixture-shock-tube-fractions', 'mixture-large-steps'],
  'mixture-depressurisation': ['mixture-limiters', 'mixture-courant', 'mixture-refinement'],
  'co2-shock-tube': ['co2-shock-tube-five', 'co2-large-steps'],
  'co2-gauss-curve': ['co2-gauss-efficiency', 'co2-gauss-large-steps'],
  'two-pressure-faucet': ['two-pressure-linear', 'two-pressure-limiters'],
  'one-or-two-pressures': ['one-pressure-refined', 'two-pressure-refined'],
  'sod-hll': ['sod-solvers', 'sod-widened'],
  'sod-roe-star': ['sod-refined'],
  'sod-cd3': ['sod-cd6', 'sod-cd6-refined', 'sod-widths', 'sod-giant-steps', 'sod-second-order'],
};

const presetsNamed = (ids: string[] = []): Preset[] => ids.flatMap((id) => findPreset(id) ?? []);

export function variantsOf({ id }: Preset): Preset[] {
  return presetsNamed(VARIANTS[id]);
}

export function countCases({ parents }: Shelf): number {
  return parents.length + parents.flatMap(variantsOf).length;
}

export const START: Shelf = { name: 'Start here', parents: presetsNamed(STARTERS) };

export const FOLDED: ReadonlySet<Preset> = new Set(PRESETS.flatMap(variantsOf));

export const SHELVES: readonly Shelf[] = PRESET_GROUPS.map((name) => ({
  name,
  parents: PRESETS.filter((preset) => preset.group === name && !FOLDED.has(preset)),
}));
