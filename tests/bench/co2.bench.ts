import { Flash } from '../../src/numerics/thermo/co2/flash.ts';
import { saturate } from '../../src/numerics/thermo/co2/phase-lines.ts';
import { directFlash } from '../numerics/thermo/direct-flash.ts';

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

export default async function () {
  const flash = new Flash();
  const tabulated = cost(300, ({ density, energy }) => flash.solve(density, energy));
  // Only the direct flash gets a guess, as near as the last step's temperature would be.
  const direct = cost(5, ({ density, energy, temperature }) =>
    directFlash(density, energy / density, temperature + 0.01),
  );
  return [
    { name: 'CO₂ flash from the table', value: tabulated, unit: 'µs' },
    { name: 'CO₂ flash, direct over tabulated', value: direct / tabulated, atLeast: 20 },
  ];
}
