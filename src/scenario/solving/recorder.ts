import type { Simulation } from '../../numerics/driver/simulation.ts';
import type { ProbeHistory, RunResult } from '../format/result.ts';
import type { Scenario } from '../format/types.ts';

/** Past this many entries, a probe's history keeps every second one. */
const MOST_ENTRIES = 100_000;

/** Keeps the probes' histories and the snapshots of a simulation. */
export class Recorder {
  readonly kept: Pick<RunResult<Float64Array>, 'probes' | 'snapshots'> = {};
  private readonly snapshotTimes: Set<number>;
  private stride = 1;

  constructor(
    private readonly simulation: Simulation,
    { probes = [], snapshots = [] }: Pick<Scenario, 'probes' | 'snapshots'>,
  ) {
    this.snapshotTimes = new Set(snapshots);
    if (probes.length > 0) this.kept.probes = probes.map((x) => ({ x, time: [], fields: {} }));
    if (snapshots.length > 0) this.kept.snapshots = [];
  }

  /** To be called at the start and after each step. */
  record(): void {
    const { clock, stepper, done, plan } = this.simulation;
    const { probes, snapshots } = this.kept;
    if (this.snapshotTimes.delete(clock.time)) {
      snapshots?.push({ time: clock.time, fields: stepper.fields() });
    }
    if (!probes || probes[0].time.at(-1) === clock.time) return;
    if (clock.steps % this.stride !== 0 && !done) return;
    const fields = Object.entries(stepper.fields());
    for (const probe of probes) {
      const cell = plan.problem.grid.cellAt(probe.x);
      probe.time.push(clock.time);
      for (const [key, values] of fields) (probe.fields[key] ??= []).push(values[cell]);
    }
    if (probes[0].time.length > MOST_ENTRIES && !done) {
      probes.forEach(halve);
      this.stride *= 2;
    }
  }
}

function halve(probe: ProbeHistory): void {
  const isKept = (_: number, index: number): boolean => index % 2 === 0;
  probe.time = probe.time.filter(isKept);
  for (const key in probe.fields) probe.fields[key] = probe.fields[key].filter(isKept);
}
