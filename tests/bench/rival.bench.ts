/** The time that LTS schemes take to reach the density error of a limited scheme at C = 0.9. */
import { findPreset } from '../../src/catalogue/presets/index.ts';
import { finished, leastOf, secondsOf } from './timing.ts';

const LIMITED = { type: 'roe', limiter: 'mc' };
const RIVAL = { scheme: LIMITED, courant: 0.9 };
const CANDIDATES = [
  { name: 'ours', run: { scheme: LIMITED, courant: 3, softStart: true }, atMost: 1 },
  { name: 'ours without the soft start', run: { scheme: LIMITED, courant: 3 } },
  { name: 'first-order LTS-Roe at C = 8', run: { scheme: { type: 'roe' }, courant: 8 } },
];
const GRIDS = [200, 400, 800, 1600, 3200, 6400];

function scenarioOf(id, cells, run) {
  return { ...findPreset(id).scenario, cells, runs: [run] };
}

/** The two grids whose errors bracket the target, and the target's place between their logarithms. */
async function bracket(id, run, target) {
  let coarse;
  for (const cells of GRIDS) {
    const scenario = scenarioOf(id, cells, run);
    const { rho: error } = (await finished(scenario)).error;
    if (coarse && error <= target) {
      const place = Math.log(target / coarse.error) / Math.log(error / coarse.error);
      return { scenarios: [coarse.scenario, scenario], place };
    }
    coarse = { scenario, error };
  }
  throw new Error(`No grid reaches an error of ${target} on ${id}.`);
}

export default async function () {
  const rows = [];
  for (const id of ['sod', 'shu-osher', 'blast-wave']) {
    const rival = scenarioOf(id, 800, RIVAL);
    const target = (await finished(rival)).error.rho;
    for (const { name, run, atMost } of CANDIDATES) {
      const { scenarios, place } = await bracket(id, run, target);
      const [theirs, coarse, fine] = await leastOf(5, [rival, ...scenarios].map(secondsOf));
      const value = (coarse * (fine / coarse) ** place) / theirs;
      rows.push({
        name: `${id}, time to an error of ${target.toPrecision(2)}: ${name}`,
        value,
        atMost,
      });
    }
  }
  return rows;
}
