import { drifts, integral, totalVariations } from '../../numerics/analysis/measures.ts';
import type { Values } from '../../numerics/core/problem.ts';
import type { ConservedSum } from '../../numerics/core/stepper.ts';
import type { Simulation } from '../../numerics/driver/simulation.ts';
import type { History, Series } from './protocol.ts';

/** A history has each of this many first steps, and then as many again, spaced evenly in time. */
const SAMPLES = 1000;
/** More probes than this share the same memory, with fewer samples each. */
const FULL_PROBES = 8;

type Columns = Record<string, number[]>;

/** Measures a run as it goes, in bounded memory. */
export class HistoryLog {
  /** The last step seen. */
  steps = -1;
  private readonly samples: number;
  private readonly time: number[] = [];
  private readonly dt: number[] = [];
  private readonly entropy: number[] = [];
  private readonly totalVariation: Columns = {};
  private readonly sums: Columns = {};
  private readonly drift: Columns = {};
  private readonly probes: { x: number; columns: Columns }[];

  constructor(
    probes: readonly number[],
    private readonly initialSums: ConservedSum[],
  ) {
    this.probes = probes.map((x) => ({ x, columns: {} }));
    this.samples = Math.ceil(SAMPLES * Math.min(1, FULL_PROBES / probes.length));
  }

  /** Takes note of the state, if it follows the last one seen or is the last of a failed run. */
  observe(simulation: Simulation): void {
    const { time, steps } = simulation.clock;
    if (steps !== this.steps + (simulation.failure ? 0 : 1)) return;
    this.steps = steps;
    const last = this.time.at(-1) ?? -Infinity;
    const spacing = simulation.plan.problem.endTime / this.samples;
    const due = steps <= this.samples || time >= last + spacing || simulation.done;
    if (due && time > last) this.measure(simulation);
  }

  read(): History {
    const series = (values: number[]): Series => ({
      time: Float64Array.from(this.time.filter((_, sample) => Number.isFinite(values[sample]))),
      values: Float64Array.from(values.filter(Number.isFinite)),
    });
    const each = (columns: Columns): Record<string, Series> =>
      Object.fromEntries(Object.entries(columns).map(([key, values]) => [key, series(values)]));
    return {
      dt: series(this.dt),
      totalVariation: each(this.totalVariation),
      sums: each(this.sums),
      drift: each(this.drift),
      entropy: this.entropy.length > 0 ? series(this.entropy) : undefined,
      probes: this.probes.map(({ columns }) => each(columns)),
    };
  }

  private measure({ clock, stepper, plan: { problem } }: Simulation): void {
    const fields = stepper.fields();
    const sums = stepper.sums();
    this.time.push(clock.time);
    // No step leads to the initial data, and `read` leaves the gap out.
    this.dt.push(clock.steps > 0 ? clock.time - clock.previousTime : NaN);
    if ('entropy' in fields) this.entropy.push(integral(fields.entropy, problem.grid.dx));
    append(this.totalVariation, totalVariations(fields, problem));
    append(this.sums, Object.fromEntries(sums.map(({ name, value }) => [name, value])));
    append(this.drift, drifts(this.initialSums, sums));
    for (const { x, columns } of this.probes) {
      for (const key in fields) (columns[key] ??= []).push(fields[key][problem.grid.cellAt(x)]);
    }
  }
}

function append(columns: Columns, values: Values): void {
  for (const key in values) (columns[key] ??= []).push(values[key]);
}
