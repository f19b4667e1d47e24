import type { NumberParameter, Quantity } from '../../core/description.ts';

/** The variables that several models have, so that they go by the same names in all. */
export const QUANTITIES = {
  rho: { key: 'rho', name: 'Density', symbol: 'ρ', unit: 'kg/m³' },
  u: { key: 'u', name: 'Velocity', symbol: 'u', unit: 'm/s' },
  p: { key: 'p', name: 'Pressure', symbol: 'p', unit: 'Pa' },
  T: { key: 'T', name: 'Temperature', symbol: 'T', unit: 'K' },
  c: { key: 'c', name: 'Sound speed', symbol: 'c', unit: 'm/s' },
  alphaG: { key: 'alphaG', name: 'Gas volume fraction', symbol: 'α_g', unit: '' },
  vG: { key: 'vG', name: 'Gas velocity', symbol: 'v_g', unit: 'm/s' },
  vL: { key: 'vL', name: 'Liquid velocity', symbol: 'v_l', unit: 'm/s' },
} satisfies Record<string, Quantity>;

export const PIPE_GRAVITY: NumberParameter = {
  kind: 'number',
  key: 'gravity',
  name: 'Gravity',
  symbol: 'g',
  unit: 'm/s²',
  help: 'The component of gravity along the pipe, towards greater x.',
  range: {},
  default: 0,
};

/** The δ of the interface pressure Δp. Each model has its own default. */
export const INTERFACE_FACTOR: NumberParameter = {
  kind: 'number',
  key: 'delta',
  name: 'Interface pressure factor',
  symbol: 'δ',
  unit: '',
  help: 'Scales the pressure drop Δp at the interface; above 1, it keeps the wave speeds real when the phases slip.',
  range: { min: 0 },
};
