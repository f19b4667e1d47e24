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
const GRIDS = [200, 400, 800, 1600, 3200, 6400, 12_800];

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

async function race(id, cells, { name, run, atMost }) {
  const rival = scenarioOf(id, cells, RIVAL);
  const target = (await finished(rival)).error.rho;
  const { scenarios, place } = await bracket(id, run, target);
  const [theirs, coarse, fine] = await leastOf(5, [rival, ...scenarios].map(secondsOf));
  const value = (coarse * (fine / coarse) ** place) / theirs;
  return { name: `${id}, time to the error of ${cells} cells: ${name}`, value, atMost };
}

export default async function () {
  const rows = [];
  for (const id of ['sod', 'shu-osher', 'blast-wave']) {
    for (const candidate of CANDIDATES) rows.push(await race(id, 800, candidate));
    rows.push(await race(id, 3200, { ...CANDIDATES[0], atMost: undefined }));
  }
  return rows;
}
