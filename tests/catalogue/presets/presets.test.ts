import { expect, test } from 'vitest';
import { PRESETS } from '../../../src/catalogue/presets/index.ts';
import { PAPERS } from '../../../src/catalogue/sources/citations.ts';
import { MODELS } from '../../../src/numerics/models/index.ts';
import { comparisonWarnings } from '../../../src/scenario/format/warnings.ts';
import { compileScenario } from '../../../src/scenario/solving/compile.ts';
import { startRun } from '../../../src/scenario/solving/start.ts';

test.each(PRESETS)(
  '$id is valid, and its runs start with no warning and can be told apart',
  async (preset) => {
    const { runs } = await compileScenario(preset.scenario);
    for (const run of runs) {
      const simulation = await startRun(run);
      expect(simulation.done).toBe(false);
      // The tests of the presets' claims follow many of them to their end.
      for (let step = 0; step < 3 && !simulation.done; step++) simulation.step();
      expect([...simulation.warnings, ...comparisonWarnings(run.scenario, run.run)]).toEqual([]);
    }
    expect(new Set(runs.map(({ label }) => label)).size).toBe(runs.length);
    expect(
      runs.some(({ run }) => run.courant && !run.unlinked),
      'The slider moves a run.',
    ).toBe(true);
    const keys = runs[0].variables.map(({ key }) => key);
    expect(keys).toEqual(expect.arrayContaining([...(preset.charted ?? [])]));
  },
);

test('presets have ids and titles of their own', () => {
  expect(new Set(PRESETS.map(({ id }) => id)).size).toBe(PRESETS.length);
  expect(new Set(PRESETS.map(({ scenario }) => scenario.title)).size).toBe(PRESETS.length);
});

test('every model has a preset', () => {
  const shown = new Set(PRESETS.map(({ scenario }) => scenario.model.type));
  expect(shown).toEqual(new Set(MODELS.map(({ type }) => type)));
});

function figuresOf(paper: string) {
  const figures = PRESETS.flatMap(({ figures = [] }) => figures).filter((f) => f.paper === paper);
  return [...new Set(figures.map(({ number }) => parseInt(number)))].sort((a, b) => a - b);
}

test.each([
  ['tvd', 1, 4],
  ['hll', 2, 7],
  ['two-fluid', 2, 8],
  ['thesis', 14, 23],
])('the results figures of %s, %i to %i, all have presets', (paper, first, last) => {
  expect(figuresOf(paper)).toEqual(Array.from({ length: last - first + 1 }, (_, n) => first + n));
});

test.each(PAPERS)('$name has figures', ({ id }) => {
  expect(figuresOf(id)).not.toEqual([]);
});
