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
import { STRETCH, Terms } from './terms.ts';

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
  /** The w of the cells beside a stretch of faces, and a w of 0. */
  private readonly inCells: Terms;
  private readonly zero: Terms;
  /** What `crossing` found. */
  private readonly crossed: Float64Array;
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
    this.inCells = new Terms(law);
    this.zero = new Terms(law);
    this.crossed = new Float64Array((STRETCH + 1) * law.size);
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

  warnings(known?: readonly Warning[]): Warning[] {
    return this.field.withLawWarning(this.ignoredEnds, known);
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
    const { field, force, change, inCells } = this;
    const { size } = this.law;
    const edges = this.muscl ?? { lower: cells, upper: cells };
    const ratio = dt / field.problem.grid.dx;
    for (let first = GHOSTS, count; first <= field.end; first += count) {
      count = force.solve(cells, edges, first, ratio);
      inCells.readPotentials(cells, first - 1, count + 1);
      // A cell gains F + B·(w at the face − its own w) on its left, and loses it on its right.
      for (let side = 0; side < 2; side++) {
        const crossed = this.crossing(count, inCells, side);
        const gain = side === 0 ? -ratio : ratio;
        const at = (first - 1 + side) * size;
        for (let k = 0; k < count * size; k++) change[at + k] += gain * crossed[k];
      }
      if (first === GHOSTS) this.supply(0, dt);
      if (first + count > field.end) this.supply(count - 1, -dt);
    }
  }

  /** F + B·(w − another w) at the first faces of the stretch. */
  private crossing(count: number, other: Terms, shift: number): Float64Array {
    const { faces, coefficients } = this.force;
    if (!this.law.products) return faces.flux;
    this.crossed.set(faces.flux);
    coefficients.addTo(this.crossed, count, faces, other, shift);
    return this.crossed;
  }

  /** The rows of B in a conserved sum add up to a constant, which makes B·w part of its flux. */
  private supply(face: number, inward: number): void {
    const { size } = this.law;
    const crossed = this.crossing(face + 1, this.zero, 0);
    for (let k = 0; k < size; k++) this.supplied[k] += inward * crossed[face * size + k];
  }

  private addSources(cells: Cells, time: number, dt: number): void {
    const { law, field, change, supplied, source } = this;
    if (!law.source) return;
    const { size } = law;
    const area = dt * field.problem.grid.dx;
    for (let slot = GHOSTS; slot < field.end; slot++) {
      law.source(cells, slot, field.place(slot), time, source);
      for (let k = 0; k < size; k++) {
        change[slot * size + k] += dt * source[k];
        supplied[k] += area * source[k];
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
