import { expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';
import { SCHEMES } from '../../../src/numerics/models/index.ts';
import { labelOf } from '../../../src/scenario/format/settings.ts';
import { SOD, withRun } from '../support.ts';

// At a whole Courant number, LTS-Roe shifts advected data by whole cells.
const SHIFT = {
  ...withRun({ courant: 2 }),
  model: { type: 'advection' },
  domain: [0, 8],
  cells: 8,
  endTime: 4,
  initial: [{ until: 2, u: 1 }, { u: 0 }],
};

test('a result has the state, the exact solution and the error', async () => {
  const u = [1, 1, 1, 1, 1, 1, 0, 0];
  expect((await solve(SHIFT)).runs[0]).toMatchObject({
    label: 'LTS-Roe, C = 2',
    status: 'finished',
    time: 4,
    steps: 2,
    maxCourant: 2,
    x: [0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5],
    fields: { u },
    reference: { kind: 'exact', fields: { u } },
    error: { u: 0 },
  });
});

test('probes and snapshots are kept', async () => {
  const [run] = (await solve({ ...SHIFT, probes: [4.2], snapshots: [0, 1] })).runs;
  expect(run.probes).toMatchObject([{ x: 4.2, time: [0, 1, 3, 4], fields: { u: [0, 0, 1, 1] } }]);
  expect(run.snapshots).toMatchObject([
    { time: 0, fields: { u: [1, 1, 0, 0, 0, 0, 0, 0] } },
    { time: 1, fields: { u: [1, 1, 1, 0, 0, 0, 0, 0] } },
  ]);
});

test('a reference run counts by its cell averages', async () => {
  const reference = { scheme: { type: 'roe' }, courant: 1, cells: 32 };
  const [run] = (await solve({ ...SHIFT, endTime: 0.25, reference })).runs;
  expect(run.reference).toMatchObject({
    kind: 'fine-grid',
    fields: { u: [1, 1, 0.25, 0, 0, 0, 0, 0] },
  });
});

test('a run has its own cells, boundary and parameters', async () => {
  const periodic = { type: 'periodic' };
  const own = { cells: 4, model: { speed: -1 }, boundary: { left: periodic, right: periodic } };
  expect((await solve(withRun(own, SHIFT))).runs[0].fields.u).toEqual([0, 0, 1, 0]);
});

test('a failed run or reference leaves the others their results', async () => {
  const [roe, hll] = ['roe', 'hll'].map((type) => ({ scheme: { type }, courant: 0.9 }));
  const initial = [
    { until: 0.5, rho: 1, u: -2, p: 0.4 },
    { rho: 1, u: 2, p: 0.4 },
  ];
  const result = await solve({ ...SOD, initial, runs: [roe, hll], reference: roe });
  expect(result.runs.map(({ status }) => status)).toEqual(['failed', 'finished']);
  expect(result.runs[0].failure.x).toBeCloseTo(0.5, 1);
  expect(result.referenceFailure).toEqual(result.runs[0].failure);
  expect(result.runs[1].error).toBeUndefined();
});

test.each(SCHEMES.map(({ type }) => type))('the label of %s tells of jitter', (type) => {
  const run = { scheme: { type }, courant: 0.5, jitter: true };
  expect(labelOf({ ...SHIFT, runs: [run] }, run)).toContain('jitter');
});

test('like runs get different labels', async () => {
  const { runs } = await solve({ ...SHIFT, runs: [SHIFT.runs[0], SHIFT.runs[0]] });
  expect(runs.map(({ label }) => label)).toEqual(['LTS-Roe, C = 2', 'LTS-Roe, C = 2 (2)']);
});
