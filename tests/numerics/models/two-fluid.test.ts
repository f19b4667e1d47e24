import { expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';

// Without slip, a jump in α alone is a contact: pressure and velocities stay uniform.
test.each([1e-9, 1e-4, 0.01, 0.1])(
  'a contact beside α = %d leaves the pressure alone',
  async (alphaG) => {
    for (const v of [10, 0, -10]) {
      const state = { p: 265e3, vG: v, vL: v };
      const { runs } = await solve({
        version: 1,
        model: { type: 'two-fluid' },
        domain: [0, 100],
        cells: 50,
        endTime: 0.5,
        initial: [
          { until: 50, ...state, alphaG },
          { ...state, alphaG: 0.6 },
        ],
        runs: [0.9, 3].map((courant) => ({ scheme: { type: 'roe' }, courant })),
      });
      for (const { status, fields } of runs) {
        expect(status).toBe('finished');
        for (const p of fields.p) expect(p / state.p).toBeCloseTo(1, 9);
      }
    }
  },
);
