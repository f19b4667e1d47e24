import * as presets from '../../src/catalogue/presets/co2.ts';
import { Flash } from '../../src/numerics/thermo/co2/flash.ts';
import { saturate } from '../../src/numerics/thermo/co2/phase-lines.ts';
import { directFlash } from '../numerics/thermo/direct-flash.ts';
import { cpuTimeOf, finished, leastOf, solve } from './timing.ts';

const STATES = Array.from({ length: 1000 }, (_, k) => {
  const temperature = 220 + 0.08 * k;
  const alpha = 0.01 + 0.98 * ((k * 0.618) % 1);
  const { gas, liquid } = saturate(temperature);
  const [gasMass, liquidMass] = [alpha * gas.density, (1 - alpha) * liquid.density];
  const energy = gasMass * gas.energy + liquidMass * liquid.energy;
  return { temperature, density: gasMass + liquidMass, energy };
});

/** The least CPU time of one call, in µs, over several rounds. */
function cost(passes: number, flash: (state: (typeof STATES)[number]) => unknown): number {
  const rounds = Array.from({ length: 7 }, () => {
    const start = process.cpuUsage();
    for (let pass = 0; pass < passes; pass++) STATES.forEach(flash);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / (passes * STATES.length);
  });
  return Math.min(...rounds);
}

const { LARGE_STEPS, MUSCL } = presets;

/** Where no exact solution is known, the reference is MUSCL on four times the cells. */
const TUBES = {
  'Shock tube': { ...presets.SHOCK_TUBE, cells: 500, reference: { ...MUSCL, cells: 2000 } },
  'Gauss curve': presets.GAUSS_CURVE,
  'Moving discontinuity': presets.MOVING_DISCONTINUITY,
  'Expansion tube': { ...presets.EXPANSION_TUBE, cells: 240, reference: { ...MUSCL, cells: 960 } },
};

async function againstMuscl(name, { reference, ...tube }) {
  const runs = [LARGE_STEPS, MUSCL];
  const [large, muscl] = (await solve({ ...tube, ...(reference && { reference }), runs })).runs;
  const times = await leastOf(
    4,
    runs.map((run) => cpuTimeOf(() => finished({ ...tube, runs: [run] }))),
  );
  const subject = `${name}, LTS-HLLC at C = 8 over MUSCL`;
  return [
    { name: `${subject}: error`, value: large.error.alphaG / muscl.error.alphaG, atMost: 1.5 },
    { name: `${subject}: time`, value: times[0] / times[1], atMost: 0.2 },
  ];
}

export default async function () {
  const flash = new Flash();
  const tabulated = cost(300, ({ density, energy }) => flash.solve(density, energy));
  // Only the direct flash gets a guess, as near as the last step's temperature would be.
  const direct = cost(5, ({ density, energy, temperature }) =>
    directFlash(density, energy / density, temperature + 0.01),
  );
  const tubes = [];
  for (const [name, tube] of Object.entries(TUBES)) tubes.push(...(await againstMuscl(name, tube)));
  return [
    { name: 'CO₂ flash from the table', value: tabulated, unit: 'µs' },
    { name: 'CO₂ flash, direct over tabulated', value: direct / tabulated, atLeast: 20 },
    ...tubes,
  ];
}
