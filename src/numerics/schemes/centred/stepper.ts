import type { Fields } from '../../core/problem.ts';
import { Breakdown, type ConservedSum, courantNumber, type Step } from '../../core/stepper.ts';
import type { Warning } from '../../core/warning.ts';
import type { InspectableStepper, LinearStep } from '../../engine/anatomy.ts';
import { Cells, GHOSTS } from '../../engine/cells.ts';
import { Field } from '../../engine/field.ts';
import type { Limiter } from '../../engine/limiters.ts';
import type { Setup } from '../../engine/setup.ts';
import { fluxRule } from '../rules/flux.ts';
import type { CentredLaw } from './centred-law.ts';
import { ForceFlux } from './force-flux.ts';
import { copyCells, Muscl } from './muscl.ts';

/** A speed that grows by more than this factor in one stage has not grown smoothly. */
const LEAP = 1.5;

const LEAPT =
  'Within the step the wave speed leapt past the CFL limit, so a shorter step may help.';

/** FORCE with forward Euler steps or, given a limiter, with MUSCL and the two-stage SSP method. */
export class ForceStepper implements InspectableStepper {
  readonly field: Field;
  private readonly force: ForceFlux;
  private readonly muscl?: Muscl;
  /** The relaxed states from which the first and the second stage set out. */
  private readonly first: Cells;
  private readonly second: Cells;
  /** What a stage adds to each slot, and what the step's boundaries and sources supply. */
  private readonly change: Float64Array;
  private readonly supplied: Float64Array;
  private readonly cellW: Float64Array;
  private readonly noW: Float64Array;
  private readonly source: Float64Array;
  private readonly addsSource: boolean;
  private ignoredEnds: Warning[] = [];
  private time = 0;
  private speed = 0;

  constructor(
    private readonly law: CentredLaw,
    { problem, source }: Setup,
    private readonly limiter?: Limiter,
    fluxOn = (field: Field): ForceFlux => new ForceFlux(law, field),
  ) {
    this.field = new Field(law, problem);
    const { slots } = this.field.cells;
    this.force = fluxOn(this.field);
    this.muscl = limiter && new Muscl(law, this.field, limiter);
    this.first = new Cells(slots, law.size, law.extra);
    this.second = new Cells(limiter ? slots : 0, law.size, law.extra);
    this.change = new Float64Array(slots * law.size);
    this.supplied = new Float64Array(law.size);
    this.source = new Float64Array(law.size);
    this.addsSource = source !== 'strang';
    this.cellW = new Float64Array(law.products?.count ?? 0);
    this.noW = this.cellW.slice();
  }

  fastestSpeed(time: number): number {
    this.time = time;
    this.field.setBoundaries(time);
    return (this.speed = this.field.fastestSpeed());
  }

  advance({ dt }: Step): number {
    const { field, force, first, supplied } = this;
    supplied.fill(0);
    force.fastest = 0;
    this.ignoredEnds = field.ignoredEnds(this.time);
    try {
      this.takeStage(field.cells, first, this.time, dt);
      const stages = this.muscl && this.takeSecondStage(dt) ? 2 : 1;
      this.writeNext();
      field.accept();
      for (let k = 0; k < supplied.length; k++) field.supplied[k] += supplied[k] / stages;
    } catch (error) {
      if (!(error instanceof Breakdown && this.hasLeapt(force.fastest, dt))) throw error;
      throw new Breakdown(`${error.message} ${LEAPT}`, error.x);
    }
    return courantNumber(dt, this.speed, field.problem.grid.dx);
  }

  linearised(step: Step): LinearStep {
    const { field, force, limiter } = this;
    const recipeFor: LinearStep['recipeFor'] = ({ courant }) => ({
      rule: fluxRule((c) => force.viscosity(c, courant), limiter, limiter ? 2 : 1),
    });
    const limited = limiter?.linear === false;
    return { ...recipeFor(step), recipeFor, step, field, grid: field.problem.grid, limited };
  }

  warnings(): Warning[] {
    return this.field.withLawWarning(this.ignoredEnds);
  }

  boundarySpeed(time: number): number {
    return this.field.boundarySpeed(time);
  }

  fastestPosition(): number {
    return this.field.fastestPosition();
  }

  isForced(): boolean {
    return this.field.isForced();
  }

  fields(): Fields {
    return this.field.fields();
  }

  sums(): ConservedSum[] {
    return this.field.sums();
  }

  save(): Float64Array {
    return this.field.save();
  }

  restore(saved: Float64Array): void {
    this.field.restore(saved);
  }

  /** Relaxes `from` into `cells`, and sets `change` to a forward Euler step from there. */
  private takeStage(from: Cells, cells: Cells, time: number, dt: number): void {
    copyCells(from, cells);
    this.law.relax?.(cells);
    this.muscl?.reconstruct(cells);
    this.change.fill(0);
    this.addFaces(cells, dt);
    if (this.addsSource) this.addSources(cells, time, dt);
  }

  /**
   * Where the last bubbles collapse, the sound speed leaps past the CFL limit within the first stage.
   * A second one would then be unstable, so the step stays first order.
   */
  private takeSecondStage(dt: number): boolean {
    const { field, first, second, change } = this;
    this.writeNext();
    field.deriveNext();
    const { slowest, fastest } = field.next;
    for (let slot = GHOSTS; slot < field.end; slot++) {
      if (this.hasLeapt(Math.max(fastest[slot], -slowest[slot]), dt)) return false;
    }
    field.setBoundaries(this.time, field.next);
    this.takeStage(field.next, second, this.time + dt, dt);
    // The mean of the old state and the second stage's, as a change of the old one.
    for (let i = 0; i < change.length; i++) {
      change[i] = 0.5 * (second.state[i] - first.state[i] + change[i]);
    }
    return true;
  }

  private hasLeapt(speed: number, dt: number): boolean {
    return speed > LEAP * this.speed && speed * dt > this.field.problem.grid.dx;
  }

  private addFaces(cells: Cells, dt: number): void {
    const { field, force, change, supplied, cellW } = this;
    const { size, products } = this.law;
    const { lower, upper } = this.muscl ?? { lower: cells, upper: cells };
    const { flux, w } = force.face;
    const ratio = dt / field.problem.grid.dx;
    for (let face = GHOSTS; face <= field.end; face++) {
      force.solve(cells, lower, upper, face, ratio);
      // A cell loses F + B·(w at the face − its own w) on its right, and gains it on its left.
      for (let slot = face - 1, gain = -ratio; slot <= face; slot++, gain = ratio) {
        products?.potentials(cells, slot, cellW);
        for (let k = 0; k < size; k++) {
          const product = products ? force.product(k, w, cellW) : 0;
          change[slot * size + k] += gain * (flux[k] + product);
        }
      }
      if (face > GHOSTS && face < field.end) continue;
      // The rows of B in a conserved sum add up to a constant, which makes B·w part of its flux.
      const inward = face === GHOSTS ? dt : -dt;
      for (let k = 0; k < size; k++)
        supplied[k] += inward * (flux[k] + force.product(k, w, this.noW));
    }
  }

  private addSources(cells: Cells, time: number, dt: number): void {
    const { law, field, change, supplied, source } = this;
    if (!law.source) return;
    for (let slot = GHOSTS; slot < field.end; slot++) {
      law.source(cells, slot, field.place(slot), time, source);
      for (let k = 0; k < law.size; k++) {
        change[slot * law.size + k] += dt * source[k];
        supplied[k] += dt * field.problem.grid.dx * source[k];
      }
    }
  }

  /** A cell that nothing changes skips the relaxation too, whose rounding would disturb it. */
  private writeNext(): void {
    const { field, first, change } = this;
    const { size, state } = field.next;
    for (let at = GHOSTS * size; at < field.end * size; at += size) {
      let still = true;
      for (let i = at; i < at + size; i++) still &&= change[i] === 0;
      const start = still ? field.cells.state : first.state;
      for (let i = at; i < at + size; i++) state[i] = start[i] + change[i];
    }
  }
}
