/** Smooth data on a ring, so that no face is flat and none can be skipped. */
const RING = { left: { type: 'periodic' }, right: { type: 'periodic' } };
const WAVE = 'sin(2*pi*x)';

export const GAS = {
  model: { type: 'euler' },
  initial: [{ rho: `1 + 0.02*${WAVE}`, u: `0.3 + 0.01*${WAVE}`, p: `1 + 0.01*cos(2*pi*x)` }],
  speed: 1.52,
};
export const WATER = {
  model: { type: 'shallow-water' },
  initial: [{ h: `1 + 0.02*${WAVE}`, u: `0.3 + 0.01*cos(2*pi*x)` }],
  speed: 3.48,
};
export const PIPE = {
  model: { type: 'two-fluid' },
  initial: [{ p: `1e5 + 100*${WAVE}`, alphaG: `0.3 + 0.01*${WAVE}`, vG: 20, vL: 1 }],
  speed: 338,
};
export const MIXTURE = {
  model: { type: 'mixture', components: ['co2', 'water'] },
  initial: [{ p: `1e7 + 1e4*${WAVE}`, T: 310, u: 10, alpha1: `0.5 + 0.01*cos(2*pi*x)` }],
  speed: 230,
};

export function smooth({ speed, ...data }, scheme, courant, cells = 10_000, steps = 100) {
  const endTime = (steps * courant) / cells / speed;
  const runs = [{ scheme, courant }];
  return { version: 1, ...data, domain: [0, 1], cells, endTime, boundary: RING, runs };
}
