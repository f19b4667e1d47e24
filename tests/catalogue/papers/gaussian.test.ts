// The thesis's Table 8 cannot be rerun as printed, so its trial values come from the stencil sum.

import { expect, test } from 'vitest';
import { TABLES } from '../../../src/catalogue/papers/index.ts';
import { cdOrderA } from '../../numerics/oracle/coefficients.ts';
import { range, total } from '../../numerics/oracle/vectors.ts';

const { abs, ceil, exp, log2, PI, sqrt } = Math;

function literalError({ model: { viscosity }, domain: [from, to], endTime }, run) {
  const { cells, steps, scheme } = run;
  const [dx, dt] = [(to - from) / cells, endTime / steps];
  /** Thesis (159). */
  const bell = (t) => {
    const spread = 1 + 4 * viscosity * t;
    const at = (x) => (2 / sqrt(PI * spread)) * exp(-((x - t) ** 2) / spread);
    return Float64Array.from({ length: cells }, (_, j) => at(from + (j + 0.5) * dx));
  };
  const reach = ceil(dt / dx + scheme.width);
  // A viscosity takes one moment more than the order.
  const A = cdOrderA(dt / dx, scheme.width, scheme.order + 1, (2 * viscosity * dt) / dx ** 2);
  const stencil = Float64Array.from(range(-reach, reach), A);

  const u = bell(0);
  for (let step = 0; step < steps; step++) {
    const old = u.slice();
    // The bell is below 1e-20 near the ends, which are left as they are.
    for (let j = reach; j < cells - reach; j++) {
      for (let i = -reach; i < reach; i++) {
        u[j] -= stencil[i + reach] * (old[j - i] - old[j - i - 1]);
      }
    }
  }
  return dx * total(bell(endTime).map((exact, j) => abs(u[j] - exact)));
}

for (const { label, scenario, checks } of TABLES.find(({ id }) => id === 'thesis-8').rows) {
  test(`the trial orders of ${label} are those of the literal sum`, () => {
    const errors = scenario.runs.map((run) => literalError(scenario, run));
    checks.slice(0, 3).forEach(({ trial }, grid) => {
      expect(trial.value).toBeCloseTo(log2(errors[grid] / errors[grid + 1]), 4);
    });
  });
}
