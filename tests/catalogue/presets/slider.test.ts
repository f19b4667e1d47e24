/** On every preset the slider gives a picture, or else one click does. */
import { expect, test } from 'vitest';
import { PRESETS } from '../../../src/catalogue/presets/index.ts';
import { compileScenario } from '../../../src/scenario/solving/compile.ts';
import { finish, startRun } from '../../../src/scenario/solving/start.ts';
import { breakdownCures } from '../../../src/ui/state/cures/breakdown.ts';
import { warningCures } from '../../../src/ui/state/cures/warnings.ts';
import { followsSlider } from '../../../src/ui/state/runs.ts';

const COURANT_NUMBERS = [1, 2, 8, 32, 128];
const CELLS = 50;

async function examine(scenario) {
  const simulation = finish(await startRun((await compileScenario(scenario)).runs[0]));
  const { failure, clock, warnings } = simulation;
  const patient = { scenario, path: ['runs', 0], reached: clock.maxCourant } as const;
  // The equations themselves may lose hyperbolicity, at any step.
  const warning = warnings.find(({ kind }) => kind !== 'not-hyperbolic');
  const cures = failure ? breakdownCures(patient) : warning && warningCures(warning, patient);
  const cured = cures?.map((cure) => ({ name: cure.name, scenario: cure.apply(patient) }));
  return { failure, warning, cured };
}

/** Presets share their runs, and many cures lead to the same one. */
const known = new Map<string, ReturnType<typeof examine>>();

function examineOnce(scenario) {
  const key = JSON.stringify(scenario);
  if (!known.has(key)) known.set(key, examine(scenario));
  return known.get(key)!;
}

/** Every cure on offer must finish. A breakdown's may leave a warning, whose own cures leave none. */
async function expectPicture(scenario, where: string) {
  const { failure, cured } = await examineOnce(scenario);
  if (!cured) return;
  expect(cured, where).not.toEqual([]);
  for (const { name, scenario: next } of cured) {
    const after = await examineOnce(next);
    expect(after.failure, `${where}: ${name}`).toBeUndefined();
    if (failure) await expectPicture(next, `${where}: ${name}`);
    else expect(after.warning, `${where}: ${name}`).toBeUndefined();
  }
}

test.each(PRESETS)('$id', async ({ scenario }) => {
  const runs = scenario.runs.filter(followsSlider);
  expect(runs).not.toEqual([]);
  for (const run of runs) {
    for (const courant of COURANT_NUMBERS) {
      const coarse = {
        ...scenario,
        title: undefined,
        reference: undefined,
        cells: Math.min(CELLS, run.cells ?? scenario.cells),
        runs: [{ ...run, courant, cells: undefined, label: undefined }],
      };
      const where = `${JSON.stringify(run.scheme)} at C = ${courant}`;
      await expectPicture(JSON.parse(JSON.stringify(coarse)), where);
    }
  }
});
