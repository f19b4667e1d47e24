import { expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';

const BURGERS = {
  version: 1,
  model: { type: 'burgers' },
  domain: [0, 1],
  cells: 200,
  endTime: 1,
  initial: [{ u: 1e-9 }],
  runs: [{ scheme: { type: 'godunov' }, courant: 0.9 }],
};

test('a source that wakes a nearly resting flow gets no giant step', async () => {
  // u = x·tanh(t) solves u_t + u·u_x = x from rest. One step would give u = x.
  const [{ x, fields }] = (await solve({ ...BURGERS, model: { type: 'burgers', source: 'x' } }))
    .runs;
  x.forEach((at, i) => expect(Math.abs(fields.u[i] - at * Math.tanh(1))).toBeLessThan(0.02));
});

test('nor does a boundary that wakes it', async () => {
  const boundary = { left: { type: 'given', values: { u: 'sin(pi*t)' } } };
  const [{ fields }] = (await solve({ ...BURGERS, boundary })).runs;
  // The inflow ∫ ½·sin²(πt) dt. One step would let nothing in.
  expect(fields.u.reduce((sum, u) => sum + u) / 200).toBeCloseTo(0.25, 1);
});

test('a width tied to C serves pure diffusion, where C is 0', async () => {
  const [{ x, fields }] = (
    await solve({
      ...BURGERS,
      model: { type: 'advection', speed: 0, viscosity: 0.01 },
      initial: [{ u: 'sin(2*pi*x)' }],
      boundary: { left: { type: 'periodic' }, right: { type: 'periodic' } },
      runs: [{ scheme: { type: 'cd', width: 'ceil(C)' }, courant: 3 }],
    })
  ).runs;
  const decay = Math.exp(-0.04 * Math.PI ** 2);
  x.forEach((at, i) => expect(fields.u[i]).toBeCloseTo(decay * Math.sin(2 * Math.PI * at), 3));
});

test.each(['unsplit', 'central'])(
  'a source without a value on the boundary runs, %s',
  async (source) => {
    // Spherical spreading: u = 1/x is steady under u_t + u_x = −u/x, and nothing enters at x = 0.
    const [{ status, x, fields }] = (
      await solve({
        ...BURGERS,
        model: { type: 'advection', source: '-u/x' },
        endTime: 0.1,
        initial: [{ until: 0.3, u: 0 }, { u: '1/x' }],
        runs: [{ scheme: { type: 'roe' }, courant: 0.9, source }],
      })
    ).runs;
    expect(status).toBe('finished');
    for (let i = 120; i < 199; i++) expect(fields.u[i] * x[i]).toBeCloseTo(1, 1);
  },
);
