/**
 * dU/dt = Q(U, x, t) by Bader and Deuflhard's extrapolated semi-implicit midpoint rule, Numer. Math.
 * 41 (1983). Its cost does not grow with stiffness, and as it samples both ends of a step, it
 * notices a source that switches.
 */
import { Breakdown } from '../../core/stepper.ts';
import { GHOSTS } from '../cells.ts';
import type { Field } from '../field.ts';
import { Damping } from './damping.ts';
import { type Rate, rateOf, TIME_STRETCHES } from './rate.ts';

const TOLERANCE = 1e-8;
/** The relative change of U by which J is measured. */
const NUDGE = TOLERANCE / 10;
/** A step is tried in 2, 4, … parts, and in at most twice this many. */
const MOST_TRIES = 7;
/** A step this much shorter than the whole span is at a jump of Q, where no error estimate falls. */
const INSTANT = 1e-12;
/** After this many rejected steps, what is round-off beside the initial data counts as no error. */
const PATIENCE = 30;
const MOST_REJECTIONS = 20_000;

export class SourceOde {
  private readonly rate: Rate;
  private readonly damping: Damping;
  private readonly longestStep: number;
  /** The size of each variable in the initial data, or 1. */
  private readonly typical: Float64Array;
  /** Q and ∂Q/∂t at the start of a step. */
  private readonly slope: Float64Array;
  private readonly drift: Float64Array;
  /** The largest change from one increment to the next, times the parts: in this try and the last. */
  private readonly roughness: Float64Array;
  private readonly lastRoughness: Float64Array;
  private readonly point: Float64Array;
  private readonly increment: Float64Array;
  private readonly residual: Float64Array;
  /** The newest row of the extrapolation table. Entry 0 is the best. */
  private readonly table: Float64Array[];
  private x = 0;
  private velocity = 0;
  private start = 0;

  constructor(private readonly field: Field) {
    const { law, cells, problem, end } = field;
    const vector = (): Float64Array => new Float64Array(law.size);
    this.rate = rateOf(law);
    this.damping = new Damping(law.size);
    this.longestStep = law.sourceFormula?.usesTime ? problem.endTime / TIME_STRETCHES : Infinity;
    this.typical = vector().map((size, k) => {
      for (let slot = GHOSTS; slot < end; slot++) {
        size = Math.max(size, Math.abs(cells.state[slot * law.size + k]));
      }
      return size || 1;
    });
    this.slope = vector();
    this.drift = vector();
    this.roughness = vector();
    this.lastRoughness = vector();
    this.point = vector();
    this.increment = vector();
    this.residual = vector();
    this.table = Array.from({ length: MOST_TRIES }, vector);
  }

  /** Takes `state` from `start` through `span`, at a place that sets out from x at `velocity`. */
  solve(state: Float64Array, x: number, start: number, span: number, velocity = 0): void {
    const { slope, table } = this;
    this.x = x;
    this.velocity = velocity;
    this.start = start;
    const isAutonomous = this.longestStep === Infinity && velocity === 0;
    let h = span;
    let rejections = 0;
    for (let done = 0; done < span; h *= 2) {
      if (h < 100 * INSTANT * span) this.extinguish(state, h);
      if (!this.evaluateRounded(state, done)) throw this.undefinedAt(done);
      if (isAutonomous && slope.every(isZero)) return;
      const isStruggling = rejections > PATIENCE;
      if (isAutonomous && isStruggling && this.isHeld(state, NUDGE * rejections)) return;
      // An implicit step would damp a growth that it does not resolve.
      const growth = this.linearise(state, done, span);
      h = Math.min(h, span - done, this.longestStep, 1 / growth);
      if (isAutonomous) this.drift.fill(0);
      else this.findDrift(state, done, 1e-5 * h);
      while (!this.tryStep(state, done, h, span, isStruggling)) {
        h /= 4;
        if (done + h === done || ++rejections > MOST_REJECTIONS) throw this.stuckAt(done);
      }
      if (done + h === done) throw this.stuckAt(done);
      for (let k = 0; k < state.length; k++) state[k] = table[0][k];
      done = h === span - done ? span : done + h;
    }
  }

  private evaluate(state: Float64Array, elapsed: number, rate: Float64Array): boolean {
    return this.rate(state, this.x + this.velocity * elapsed, this.start + elapsed, rate);
  }

  /** Under a source such as −√u or −sign(u), u reaches 0 in a finite time, and stays. */
  private extinguish(state: Float64Array, h: number): void {
    const { slope } = this;
    for (let k = 0; k < state.length; k++) {
      const isFalling = state[k] > 0 ? slope[k] < 0 : slope[k] > 0;
      const isSpent =
        Math.abs(state[k]) < Math.min(100 * h * Math.abs(slope[k]), TOLERANCE * this.typical[k]);
      if (isFalling && isSpent) state[k] = 0;
    }
  }

  /** Sets J, on which only stability depends, and gives the fastest rate of growth on its diagonal. */
  private linearise(state: Float64Array, elapsed: number, span: number): number {
    if (!this.field.law.sourceFormula) return 0;
    const { point, slope, residual } = this;
    const size = state.length;
    let growth = 0;
    for (let k = 0; k < size; k++) {
      // Ahead, so that a jump of Q that holds the state in place shows as stiffness.
      const nudge = (slope[k] < 0 ? -NUDGE : NUDGE) * Math.abs(state[k] || span * slope[k]);
      for (let i = 0; i < size; i++) point[i] = state[i];
      point[k] += nudge;
      const isKnown = point[k] !== state[k] && this.evaluate(point, elapsed, residual);
      for (let i = 0; i < size; i++) {
        this.damping.jacobian[i * size + k] = isKnown ? (residual[i] - slope[i]) / nudge : 0;
      }
      growth = Math.max(growth, this.damping.jacobian[k * size + k]);
    }
    return growth;
  }

  /** Whether a scalar's Q ends or turns round just ahead, as dry friction's does. */
  private isHeld(state: Float64Array, within: number): boolean {
    const { point, slope, residual } = this;
    const way = Math.sign(slope[0]);
    point[0] = state[0] + way * within * Math.abs(state[0]);
    return state.length === 1 && this.evaluate(point, 0, residual) && way * residual[0] <= 0;
  }

  /** The waves may leave u at −1e-17, where a source such as √u has no value. */
  private evaluateRounded(state: Float64Array, elapsed: number): boolean {
    if (this.evaluate(state, elapsed, this.slope)) return true;
    for (let k = 0; k < state.length; k++) {
      if (Math.abs(state[k]) < 1e-14 * this.typical[k]) state[k] = 0;
    }
    return this.evaluate(state, elapsed, this.slope);
  }

  private findDrift(state: Float64Array, elapsed: number, nudge: number): void {
    const { drift, slope } = this;
    const isKnown = this.evaluate(state, elapsed + nudge, drift);
    for (let k = 0; k < drift.length; k++) drift[k] = isKnown ? (drift[k] - slope[k]) / nudge : 0;
  }

  /** Leaves the state after h in `table[0]`, and tells whether it meets the tolerance. */
  private tryStep(
    state: Float64Array,
    elapsed: number,
    h: number,
    span: number,
    isLenient: boolean,
  ): boolean {
    const { table, typical, roughness, lastRoughness } = this;
    for (let row = 0; row < MOST_TRIES; row++) {
      if (!this.midpoints(state, elapsed, h, 2 * (row + 1), table[row])) return false;
      let isMet = row > 0;
      for (let k = 0; k < state.length && row > 0; k++) {
        // Neville's scheme, for an error in even powers of the parts' length.
        for (let i = row - 1; i >= 0; i--) {
          const newer = table[i + 1][k];
          table[i][k] = newer + (newer - table[i][k]) / (((row + 1) / (i + 1)) ** 2 - 1);
        }
        const value = table[0][k];
        const noise = 1e-14 * (isLenient ? typical[k] : Math.abs(state[k])) + 1e-300;
        const atJump = h < INSTANT * span ? Math.abs(value - state[k]) : 0;
        const allowed = TOLERANCE * Math.abs(value) + noise + atJump;
        // Across a jump of Q two tries may agree by chance, but more parts do not make them smoother.
        const isSmooth = roughness[k] <= Math.max(0.95 * lastRoughness[k], 10 * allowed);
        if (!isSmooth && row > 1) return false;
        isMet &&= isSmooth && Math.abs(value - table[1][k]) <= allowed;
        // What is left of a decay must not have a random sign.
        if (Math.abs(value) < 1e-14 * Math.abs(state[k]) + 1e-299) table[0][k] = 0;
      }
      if (isMet) return true;
    }
    return false;
  }

  /** The midpoint rule over h in so many parts, with its smoothing last step. */
  private midpoints(
    state: Float64Array,
    elapsed: number,
    h: number,
    parts: number,
    result: Float64Array,
  ): boolean {
    const { damping, increment, residual, slope, drift, roughness } = this;
    const size = state.length;
    const part = h / parts;
    damping.setStep(part);
    for (let k = 0; k < size; k++) residual[k] = part * (slope[k] + part * drift[k]);
    for (let k = 0; k < size; k++) {
      this.lastRoughness[k] = roughness[k];
      roughness[k] = 0;
      increment[k] = damping.times(residual, k);
      result[k] = state[k] + increment[k];
    }
    for (let i = 1; i <= parts; i++) {
      if (!this.evaluate(result, elapsed + i * part, residual)) return false;
      for (let k = 0; k < size; k++) residual[k] = part * residual[k] - increment[k];
      for (let k = 0; k < size; k++) {
        const change = damping.times(residual, k);
        roughness[k] = Math.max(roughness[k], parts * Math.abs(change));
        increment[k] = i < parts ? increment[k] + 2 * change : change;
        result[k] += increment[k];
      }
    }
    return true;
  }

  private undefinedAt(elapsed: number): Breakdown {
    return new Breakdown(
      `The source term is not a finite number here ${this.at(elapsed)}.`,
      this.x,
    );
  }

  private stuckAt(elapsed: number): Breakdown {
    return new Breakdown(
      `The source cannot be followed ${this.at(elapsed)}: it drives the solution beyond all ` +
        'bounds, or to where the equations have no value.',
      this.x,
    );
  }

  private at(elapsed: number): string {
    return `at t = ${Number((this.start + elapsed).toPrecision(4))}`;
  }
}

const isZero = (value: number): boolean => value === 0;
