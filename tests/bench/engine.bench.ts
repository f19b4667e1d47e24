/** The wave engine's cost for a step. */
import { execFileSync } from 'node:child_process';
import { findPreset, PRESETS } from '../../src/catalogue/presets/index.ts';
import { onePassRoe } from './one-pass-roe.ts';
import { GAS, PIPE, smooth } from './smooth.ts';
import { costOf, finished, leastOf, secondsOf, solve } from './timing.ts';

const ROE = { type: 'roe' };

async function largeOverSmallSteps() {
  const cases = [
    ['Euler, Roe', GAS, ROE, 1.3],
    ['Euler, LxF', GAS, { type: 'lxf' }, 2],
    ['Euler, RoeLxF', GAS, { type: 'roe-lxf', beta: 0.2 }, 2],
    ['Euler, CD', GAS, { type: 'cd', width: 'ceil(C/3)' }, 2],
    ['two-fluid, Roe', PIPE, ROE, 2],
  ];
  const rows = [];
  for (const [name, data, scheme, atMost] of cases) {
    const costs = [1, 64].map((courant) => costOf(smooth(data, scheme, courant, 10_000, 30)));
    const [small, large] = await leastOf(9, costs);
    rows.push({
      name: `A step at C = 64 over one at C = 1: ${name}`,
      value: large / small,
      atMost,
    });
  }
  return rows;
}

/** Our cost and the yardstick's, after a check that the two compute the same. */
export async function againstOnePass() {
  const scenario = { ...smooth(GAS, ROE, 0.9, 4000, 100), runs: [{ scheme: ROE, steps: 100 }] };
  const { x, fields } = await finished(scenario);
  const start = {
    rho: x.map((at) => 1 + 0.02 * Math.sin(2 * Math.PI * at)),
    u: x.map((at) => 0.3 + 0.01 * Math.sin(2 * Math.PI * at)),
    p: x.map((at) => 1 + 0.01 * Math.cos(2 * Math.PI * at)),
  };
  const yardstick = () => onePassRoe(start, 100, scenario.endTime / 100);
  if (yardstick().rho.some((rho, i) => !(Math.abs(rho - fields.rho[i]) < 1e-11))) {
    throw new Error('The one-pass loop and the engine disagree.');
  }
  return leastOf(60, [costOf(scenario), () => (1e9 * yardstick().seconds) / 100 / x.length]);
}

/** Every preset on a small grid, which takes in every model and scheme. */
async function runEverythingElse() {
  for (const { scenario } of PRESETS) {
    const runs = scenario.runs.map((run) => ({ ...run, cells: undefined }));
    const cells = Math.min(scenario.cells, 100);
    await solve(JSON.parse(JSON.stringify({ ...scenario, cells, runs, reference: undefined })));
  }
}

function inFreshProcess() {
  const program = `import('${import.meta.url}').then((bench) => bench.againstOnePass()).then(console.log)`;
  const output = execFileSync(process.execPath, [...process.execArgv, '--eval', program]);
  return JSON.parse(String(output));
}

function withRun(id, cells, run) {
  const { scenario } = findPreset(id);
  return JSON.parse(JSON.stringify({ ...scenario, cells, reference: undefined, runs: [run] }));
}

async function wholeRuns() {
  const sod = [0.9, 8].map((courant) => withRun('sod', 3200, { scheme: ROE, courant }));
  const faucet = [1, 20].map((courant) =>
    withRun('faucet', 200, { scheme: ROE, steps: Math.ceil((17.15 * 200) / courant) }),
  );
  const [sodSmall, sodLarge] = await leastOf(7, sod.map(secondsOf));
  const [faucetSmall, faucetLarge] = await leastOf(7, faucet.map(secondsOf));
  return [
    { name: 'Sod, 3200 cells: C = 8 over C = 0.9', value: sodLarge / sodSmall, atMost: 1 / 8 },
    {
      name: 'Faucet, 200 cells: C ≈ 20 over C ≈ 1',
      value: faucetLarge / faucetSmall,
      atMost: 1 / 15,
    },
  ];
}

async function largerGrids() {
  const grids = [1e3, 1e4, 1e5, 1e6];
  const costs = await leastOf(
    4,
    grids.map((cells) => costOf(smooth(GAS, ROE, 8, cells, Math.max(30, 1e5 / cells)))),
  );
  return grids.slice(1).map((cells, i) => ({
    name: `A step on ${cells.toLocaleString('en')} cells over one on a tenth of them`,
    value: (10 * costs[i + 1]) / costs[i],
    atMost: 12,
  }));
}

export default async function () {
  const [ours, onePass] = inFreshProcess();
  const rows = [...(await largeOverSmallSteps()), ...(await wholeRuns()), ...(await largerGrids())];
  await runEverythingElse();
  const [oursLater, onePassLater] = await againstOnePass();
  return [
    {
      name: 'Euler LTS-Roe after every other model and scheme, over a fresh process',
      value: oursLater / onePassLater / (ours / onePass),
      atMost: 1.2,
    },
    ...rows,
  ];
}
