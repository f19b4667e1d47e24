/** The slowest presets' cost for a cell and step, which their thermodynamics set. */
import { findPreset } from '../../src/catalogue/presets/index.ts';
import { onePassRoe } from './one-pass-roe.ts';
import { finished, leastOf } from './timing.ts';

/** The last run of each preset, cut short. */
const CASES = [
  { id: 'co2-separation', cells: 180, endTime: 0.24, atMost: 55 },
  { id: 'two-pressure-refined', cells: 384, endTime: 0.1, atMost: 62 },
  { id: 'mixture-discontinuity', cells: 200, endTime: 1.5, atMost: 42 },
];

function shortened({ id, cells, endTime }) {
  const { scenario } = findPreset(id);
  const runs = [{ ...scenario.runs.at(-1), cells }];
  return JSON.parse(JSON.stringify({ ...scenario, cells, endTime, snapshots: undefined, runs }));
}

/** CPU time for a cell and step, of some work that says how many it did. */
function costOf(work) {
  return async () => {
    const start = process.cpuUsage();
    const cellSteps = await work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / cellSteps;
  };
}

function yardstick() {
  const [cells, steps] = [2000, 1000];
  const wave = (mean) =>
    Array.from({ length: cells }, (_, i) => mean + 0.01 * Math.sin((2 * Math.PI * i) / cells));
  onePassRoe({ rho: wave(1), u: wave(0.3), p: wave(1) }, steps, 0.5 / cells);
  return cells * steps;
}

export default async function () {
  const runs = CASES.map((one) => async () => one.cells * (await finished(shortened(one))).steps);
  const [onePass, ...costs] = await leastOf(8, [yardstick, ...runs].map(costOf));
  return CASES.map(({ id, atMost }, i) => ({
    name: `${id} over the one-pass Roe loop`,
    value: costs[i] / onePass,
    atMost,
  }));
}
