/** The built library is measured, as users get it. */
const library = process.env.LTS_BENCH_LIBRARY ?? '../../dist/index.js';
export const { solve } = await import(library);

/** The result of a scenario with one run, which must finish. */
export async function finished(scenario) {
  const [run] = (await solve(scenario)).runs;
  if (run.status !== 'finished') throw new Error(`${run.label} failed: ${run.failure.reason}`);
  return run;
}

/** The least result of each measurement. They take turns, so that all meet the same noise. */
export async function leastOf(rounds, measurements) {
  const least = measurements.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [i, measure] of measurements.entries())
      least[i] = Math.min(least[i], await measure());
  }
  return least;
}

export function secondsOf(scenario) {
  return async () => (await finished(scenario)).seconds;
}

/** Nanoseconds for one cell in one step. */
export function costOf(scenario) {
  return async () => {
    const { seconds, steps } = await finished(scenario);
    return (1e9 * seconds) / steps / scenario.cells;
  };
}

/** The CPU seconds of some work, which other programs disturb less than the clock's. */
export function cpuTimeOf(work) {
  return async () => {
    const start = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6;
  };
}
