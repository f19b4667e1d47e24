import { variesWithinSteps } from '../core/problem.ts';
import type { Step } from '../core/stepper.ts';
import type { Warning } from '../core/warning.ts';
import type { LateReading } from './anatomy.ts';
import { Arrivals } from './arrivals.ts';
import { GHOSTS } from './cells.ts';
import type { Field } from './field.ts';
import { type GivenEnd, PAIR_FACE } from './given-end.ts';
import { ignoredAt } from './ignored.ts';
import { stencilFor, type WaveMethod } from './method.ts';
import { Shape } from './shape.ts';
import type { Update } from './update.ts';
import { Unsolvable, Waves } from './waves.ts';

/** The share of the domain's content that an end may let in wrongly in one step, unremarked. */
const MOST_EXCESS = 0.1;

/**
 * What boundaries send in after a step has begun; ours, and from no paper. A given end is read
 * once for each cell that the fastest wave crosses. Each reading meets the state that earlier ones,
 * and the waves from inside, have left on the end face. What enters travels for the rest of the step.
 */
export class LateWaves {
  /** Of the step that was laid last. */
  warnings: Warning[] = [];
  private watcher?: (reading: LateReading) => void;
  private readonly arrivals: Arrivals;
  private readonly waves: Waves;
  private readonly shape = new Shape();
  private fastest = 0;
  /** Of the first variable: what an end's waves should let in, and what they let in besides. */
  private due = 0;
  private excess = 0;

  /** `gained` is kept up with what the waves add to the row of cells. */
  constructor(
    private readonly field: Field,
    private readonly method: WaveMethod,
    private readonly update: Update,
    private readonly gained: Float64Array,
  ) {
    this.arrivals = new Arrivals(field);
    this.waves = new Waves(field.law.size);
  }

  /** Shows an analysis each late reading of the step that `compute` lays. */
  watchedBy(watcher: LateWaves['watcher'], compute: () => void): void {
    this.watcher = watcher;
    try {
      compute();
    } finally {
      this.watcher = undefined;
    }
  }

  /** `crossed` is how many cells the step's fastest wave crosses. Gives the late waves' own C. */
  lay(time: number, step: Step, crossed: number): number {
    this.warnings = [];
    this.fastest = 0;
    const readings = stencilFor(crossed);
    if (readings === 1) return 0;
    const { field, arrivals, method } = this;
    const { grid, boundary } = field.problem;
    for (const end of field.givenEnds) {
      const varies = variesWithinSteps(boundary[end.side]);
      const reflects =
        arrivals.areReflectedAt(end) &&
        arrivals.collect(end, method.recipe(step, grid).solver, step.dt / grid.dx, readings);
      if (!varies && !reflects) continue;
      this.update.makeRoom(crossed);
      this.due = this.excess = 0;
      end.meet(field.cells, time);
      // The first reading's waves are laid with those of all the other faces.
      this.send(end, step, false);
      let warning: Warning | undefined;
      for (let reading = 1; reading < readings; reading++) {
        const share = reading / readings;
        const now = time + share * step.dt;
        if (reflects) end.receive(arrivals.at(reading));
        end.impose(now);
        if (varies) warning ??= ignoredAt(end, field.cells, now);
        const courant = (step.courant * (readings - reading)) / readings;
        this.send(end, { dt: (1 - share) * step.dt, courant }, true);
      }
      warning ??= this.smearedAt(end);
      if (warning) this.warnings.push(warning);
    }
    return (this.fastest * step.dt) / grid.dx;
  }

  private send(end: GivenEnd, rest: Step, isLate: boolean): void {
    const { field, waves, shape, update, gained } = this;
    const { grid } = field.problem;
    const face = end.side === 'left' ? GHOSTS : field.end;
    const { solver, rule } = this.method.recipe(rest, grid);
    waves.count = 0;
    waves.ratio = rest.dt / grid.dx;
    try {
      solver(end.pair, PAIR_FACE, PAIR_FACE + 1, waves);
    } catch (error) {
      throw error instanceof Unsolvable ? new Unsolvable(error.message, face) : error;
    }
    if (isLate) this.watcher?.({ end, waves, rest, rule });
    const { count, speeds, jumps, size, ratio } = waves;
    // A scalar law has one wave. Only a widened HLL fan sends it both ways.
    const isWidened = size === 1 && count === 2 && speeds[0] * speeds[1] < 0;
    for (let wave = 0; isLate && wave < count; wave++) {
      const courant = speeds[wave] * ratio;
      if (!end.enters(speeds[wave])) {
        if (isWidened) this.excess += Math.abs(courant) * jumps[wave];
        continue;
      }
      this.fastest = Math.max(this.fastest, Math.abs(speeds[wave]));
      update.makeRoom(Math.abs(courant));
      shape.clear();
      rule(courant, shape, wave);
      update.spread(face, shape, jumps, wave * size);
      this.due += Math.abs(courant) * jumps[wave * size];
      this.excess += shape.advanceTowards(-end.inward) * jumps[wave * size];
      for (let k = 0; k < size; k++) gained[k] -= courant * jumps[wave * size + k];
    }
    end.letIn(waves);
  }

  /**
   * A rule that spreads a wave both ways balances what it sends too far in by what it sends back
   * past the end, where there are no cells. That is diffusion through the end, real or not.
   */
  private smearedAt({ side }: GivenEnd): Warning | undefined {
    const { law, cells, end } = this.field;
    if (this.excess === 0 || law.viscosity) return undefined;
    let content = Math.abs(this.due);
    for (let slot = GHOSTS; slot < end; slot++) content += Math.abs(cells.state[slot * law.size]);
    if (Math.abs(this.excess) <= MOST_EXCESS * content) return undefined;
    return {
      kind: 'boundary-smeared',
      side,
      message:
        `The ${side} boundary lets in a wrong amount: this scheme spreads each wave far both ways, ` +
        'and its diffusion goes through the end. Take a smaller step, or a scheme that moves its ' +
        'waves whole, such as "roe" or "hll".',
    };
  }
}
