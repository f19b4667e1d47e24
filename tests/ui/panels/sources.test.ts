import { expect, test } from 'vitest';
import { validateScenario } from '../../../src/scenario/schema/validate.ts';
import { fineGridRun, limitedRival } from '../../../src/scenario/studies/standard-runs.ts';
import { withModelValue } from '../../../src/ui/panels/forms/sources.ts';

const ROE = { scheme: { type: 'roe' }, courant: 4 };
const PLAIN = validateScenario({
  version: 1,
  model: { type: 'burgers' },
  domain: [0, 1],
  cells: 10,
  endTime: 1,
  initial: [{ u: 1 }],
  runs: [
    ROE,
    { ...ROE, source: 'upwind' },
    { ...ROE, boundary: { left: { type: 'open', ghosts: 'steady' } } },
  ],
  reference: { ...ROE, cells: 100 },
});
const SOURCE = ['model', 'source'];
const treatments = ({ runs }) => runs.map(({ source }) => source);

test('a new source starts with strang, where no other choice was made, and takes it along', () => {
  const added = validateScenario(withModelValue(PLAIN, SOURCE, '-u'));
  expect(treatments(added)).toEqual(['strang', 'upwind', undefined]);
  expect(added.reference?.source).toBe('strang');
  expect(withModelValue(added, SOURCE, undefined)).toEqual(PLAIN);
});

test('a change to a source that was there leaves the runs alone', () => {
  const opened = { ...PLAIN, model: { type: 'burgers', source: '-u' } };
  expect(withModelValue(opened, SOURCE, '-2*u').runs).toEqual(PLAIN.runs);
});

test('a run’s own source concerns that run alone', () => {
  const added = withModelValue(PLAIN, ['runs', 0, ...SOURCE], 1);
  expect(added.runs[0].source).toBe('strang');
  expect(added.reference).toEqual(PLAIN.reference);
});

test('a study’s reference and rival split the source if a run does', () => {
  const added = withModelValue(PLAIN, SOURCE, '-u');
  expect([fineGridRun(added, 100)?.source, limitedRival(added)?.source]).toEqual([
    'strang',
    'strang',
  ]);
  expect(fineGridRun(PLAIN, 100)?.source).toBeUndefined();
});
