import { BURGERS_PRESETS } from './burgers.ts';
import { CO2_PRESETS } from './co2.ts';
import { EULER_PRESETS } from './euler.ts';
import { MIXTURE_PRESETS } from './mixture.ts';
import type { Preset } from './preset.ts';
import { ADVECTION_PRESETS, OTHER_PRESETS } from './scalar.ts';
import { SOD_PRESETS } from './sod.ts';
import { TWO_FLUID_PRESETS } from './two-fluid.ts';
import { TWO_PRESSURE_PRESETS } from './two-pressure.ts';

export const PRESETS: readonly Preset[] = [
  ...EULER_PRESETS,
  ...ADVECTION_PRESETS,
  ...BURGERS_PRESETS,
  ...OTHER_PRESETS,
  ...TWO_FLUID_PRESETS,
  ...MIXTURE_PRESETS,
  ...CO2_PRESETS,
  ...TWO_PRESSURE_PRESETS,
  ...SOD_PRESETS,
];

/** The case that the app opens on. */
export const OPENING_PRESET: Preset = PRESETS[0];

export function findPreset(id: string): Preset | undefined {
  return PRESETS.find((preset) => preset.id === id);
}
