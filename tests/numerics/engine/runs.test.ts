/** The kernel lands neighbouring waves together, which random states seldom let it do. */
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { solve } from '../../../src/scenario/solving/solve.ts';

afterEach(() => vi.unstubAllGlobals());

/** Smooth stretches with a flat one between them. Speeds pass through zero and whole numbers. */
const wavy = (mean, size) => [
  { until: 0.4, value: `${mean} + ${size}*sin(17*x)` },
  { until: 0.5, value: mean },
  { value: `${mean} + ${size}*cos(11*x)` },
];
const MODELS = {
  advection: wavy(1, 1).map(({ until, value }) => ({ until, u: value })),
  burgers: wavy(0, 1).map(({ until, value }) => ({ until, u: value })),
  'shallow-water': wavy(0.1, 0.2).map(({ until, value }) => ({ until, h: 1, u: value })),
  euler: wavy(0, 0.05).map(({ until, value }) => ({ until, rho: `1 + ${value}`, u: value, p: 1 })),
};
const SCHEMES = [
  { type: 'roe' },
  { type: 'roe', limiter: 'mc' },
  { type: 'hll', limiter: 'van-leer' },
  { type: 'roe', fans: true },
  { type: 'godunov' },
  { type: 'roe-lxf', beta: 0.3 },
  { type: 'cd', width: 2.5 },
];

it('agrees with the general path on smooth data that span several blocks', async () => {
  const cases = fc.record({
    type: fc.constantFrom(...Object.keys(MODELS)),
    scheme: fc.constantFrom(...SCHEMES),
    end: fc.constantFrom('open', 'periodic', 'wall'),
    courant: fc.constantFrom(0.9, 1, 2, 3.7, 8),
    cells: fc.integer({ min: 250, max: 560 }),
  });
  const agrees = fc.asyncProperty(cases, async ({ type, scheme, end, courant, cells }) => {
    fc.pre(end !== 'wall' || type === 'euler' || type === 'shallow-water');
    const scenario = JSON.parse(
      JSON.stringify({
        version: 1,
        model: { type },
        domain: [0, 1],
        cells,
        endTime: courant / cells,
        initial: MODELS[type],
        boundary: { left: { type: end }, right: { type: end } },
        runs: [{ scheme, courant }],
      }),
    );
    const [ours] = (await solve(scenario)).runs;
    vi.stubGlobal('WebAssembly', undefined);
    const [general] = (await solve(scenario)).runs;
    vi.unstubAllGlobals();
    expect(ours.status).toBe('finished');
    const gaps = ours.fields.u.map((u, j) => Math.abs(u - general.fields.u[j]));
    expect(Math.max(...gaps)).toBeLessThan(1e-12);
  });
  await fc.assert(agrees, { seed: 14, numRuns: 50 });
});
