import type { Boundary, Fields } from '../core/problem.ts';
import {
  Breakdown,
  type ConservedSum,
  courantNumber,
  type Step,
  type Stepper,
} from '../core/stepper.ts';
import type { Warning } from '../core/warning.ts';
import type { InspectableStepper, StepAnatomy } from './anatomy.ts';
import { type Cells, GHOSTS, type Stretch } from './cells.ts';
import type { ConservationLaw } from './conservation-law.ts';
import { Sources } from './explicit-source.ts';
import { Field, SIDES } from './field.ts';
import { foldMargins } from './fold.ts';
import { hasKernel } from './kernel/instance.ts';
import { KernelUpdate } from './kernel-update.ts';
import { LateWaves } from './late-waves.ts';
import type { WaveMethod, WaveRecipe } from './method.ts';
import { lawOf, type Setup } from './setup.ts';
import { roeRule } from './shape.ts';
import { Runaway, Update } from './update.ts';
import { WaveLimiter } from './wave-limiter.ts';
import { type RiemannSolver, Unsolvable } from './waves.ts';

/** Faces are solved this many at a time, so that their waves stay in the processor's cache. */
const BLOCK = 256;

/**
 * The stepper of every LTS scheme. A step solves each face's Riemann problem, lays each wave by the
 * spreading rule, and sums the result up, in O(cells) at any Courant number.
 */
export class WaveEngine implements InspectableStepper {
  readonly limitStep: Stepper['limitStep'];
  private readonly law: ConservationLaw;
  readonly field: Field<ConservationLaw>;
  private readonly update: Update;
  private readonly limiter?: WaveLimiter;
  private readonly sources?: Sources;
  /** What boundaries and sources add in this step, summed over the cells. */
  private readonly gained: Float64Array;
  private readonly flux: Float64Array;
  /** The slots that the last computed step may have changed. */
  private changed?: Stretch;
  private time = 0;
  private readonly lateWaves: LateWaves;
  private ignoredEnds: Warning[] = [];
  private speed = 0;

  constructor(
    private readonly method: WaveMethod,
    { model, problem, source }: Setup,
  ) {
    const law = (this.law = lawOf(model));
    this.limitStep = method.limitStep;
    this.field = new Field(law, problem);
    this.update = new (hasKernel() ? KernelUpdate : Update)(problem.grid.cells, law.size);
    this.gained = new Float64Array(law.size);
    this.flux = new Float64Array(law.size);
    if (law.source && source !== 'strang') {
      this.sources = new Sources(this.field, source, this.update, this.gained);
    }
    this.lateWaves = new LateWaves(this.field, method, this.update, this.gained);
    if (method.limiter) this.limiter = new WaveLimiter(method.limiter, this.field);
    this.update.waves.skipsFlat = !method.limiter?.linear;
  }

  fastestSpeed(time: number): number {
    this.time = time;
    this.field.setBoundaries(time);
    return (this.speed = this.field.fastestSpeed(this.update.greatestIn));
  }

  advance(step: Step): number {
    const { field, gained } = this;
    const { dx } = field.problem.grid;
    const longestMove = this.computeNext(step);
    this.ignoredEnds = [...field.ignoredEnds(this.time), ...this.lateWaves.warnings];
    field.accept(this.changed);
    for (let k = 0; k < gained.length; k++) field.supplied[k] += dx * gained[k];
    return Math.max(longestMove, (this.speed * step.dt) / dx);
  }

  anatomy(step: Step): StepAnatomy {
    const { field, method } = this;
    const recipeFor = (other: Step): WaveRecipe => method.recipe(other, field.problem.grid);
    const outcome: StepAnatomy['outcome'] = (onLateReading): Cells => {
      this.lateWaves.watchedBy(onLateReading, () => this.computeNext(step));
      return field.next;
    };
    return { ...recipeFor(step), step, field, limiter: method.limiter, recipeFor, outcome };
  }

  warnings = (known?: readonly Warning[]): Warning[] =>
    this.field.withLawWarning(this.ignoredEnds, known);
  boundarySpeed = (time: number): number => this.field.boundarySpeed(time);
  fastestPosition = (): number => this.field.fastestPosition();
  isForced = (): boolean => this.field.isForced();
  fields = (): Fields => this.field.fields();
  sums = (): ConservedSum[] => this.field.sums();
  save = (): Float64Array => this.field.save();
  restore = (saved: Float64Array): void => this.field.restore(saved);

  /** Writes the field's next state, and gives the fastest wave's Courant number. */
  private computeNext(step: Step): number {
    const { field, update, gained } = this;
    const { grid } = field.problem;
    // A source, a relaxation or a linear limiter acts at flat faces too.
    const skipsFlat = update.waves.skipsFlat && !this.sources && !this.law.addRelaxation;
    const faces = skipsFlat ? field.unevenFaces() : { from: GHOSTS, to: field.end + 1 };
    update.begin(faces, step.dt / grid.dx);
    gained.fill(0);
    let longest: number;
    try {
      this.sources?.begin(this.time, step.dt);
      longest = this.layFaces(this.method.recipe(step, grid), faces);
      const crossed = Math.max(step.courant, courantNumber(step.dt, this.speed, grid.dx));
      longest = Math.max(longest, this.lateWaves.lay(this.time, step, crossed));
    } catch (error) {
      if (error instanceof Runaway) throw new Breakdown(error.message, field.fastestPosition());
      if (!(error instanceof Unsolvable)) throw error;
      throw new Breakdown(error.message, grid.face(error.face - GHOSTS));
    }
    this.widenWindow();
    update.integrate(field.cells.state, field.next.state);
    foldMargins(update, field, gained);
    this.sources?.addToCells(field.next.state);
    this.law.addRelaxation?.(field.cells, field.next);
    this.countBoundaryFluxes();
    return longest;
  }

  /** `next` is two steps old, so it is written wherever this step or the last has reached. */
  private widenWindow(): void {
    const { field, update } = this;
    const leavesGrid = update.first < GHOSTS || update.end > field.end;
    if (leavesGrid && field.problem.boundary.left.type === 'periodic')
      update.include(GHOSTS, field.end);
    this.changed = update.window;
    update.include(field.window.from, field.window.to);
    field.window = update.window;
  }

  private layFaces(recipe: WaveRecipe, { from, to }: Stretch): number {
    const { left, right } = this.field.problem.boundary;
    const { end } = this.field;
    if (this.limiter) this.limiter.areRoes = !!recipe.limited || recipe.solver === this.law.roe;
    let longest = 0;
    for (let face = Math.max(from, GHOSTS + 1); face < Math.min(to, end);) {
      const stop = Math.min(to, end, face + BLOCK);
      longest = Math.max(longest, this.lay(recipe, face, stop, 1));
      face = stop;
    }
    // A wall's face is its own mirror image, so folding doubles it. A ring's two ends are one face.
    const weight = ({ type }: Boundary): number => (type === 'wall' ? 1 / 2 : 1);
    if (from === GHOSTS)
      longest = Math.max(longest, this.lay(recipe, GHOSTS, GHOSTS + 1, weight(left)));
    if (to <= end || right.type === 'periodic') return longest;
    return Math.max(longest, this.lay(recipe, end, end + 1, weight(right)));
  }

  /** Lays the waves of the faces from ≤ face < to, and gives the fastest one's Courant number. */
  private lay(recipe: WaveRecipe, from: number, to: number, weight: number): number {
    const { update, limiter } = this;
    const { waves } = update;
    const { solver, rule, limited } = recipe;
    this.solve(solver, from, to, weight);
    const [first, last] = [waves.firstAt(from), waves.firstAt(to)];
    const isLimitedApart = limited !== undefined && limited !== solver;
    const corrector = isLimitedApart ? undefined : limiter;
    const longest =
      rule === roeRule
        ? update.moveAll(first, last, corrector)
        : update.spreadAll(first, last, rule, corrector);
    if (limiter && isLimitedApart) {
      this.solve(limited, from, to, weight);
      limiter.correct(waves, waves.firstAt(from), waves.firstAt(to), update);
    }
    this.sources?.layFaces(from, to, weight);
    return longest;
  }

  /** A limiter needs the waves of one more face on each side. */
  private solve(solver: RiemannSolver, from: number, to: number, weight: number): void {
    const neighbours = this.limiter ? 1 : 0;
    const waves = this.update.emptyWaves();
    solver(this.field.cells, from - neighbours, to + neighbours, waves);
    if (weight !== 1) waves.scale(weight);
  }

  /** The waves' effects on the whole row add up to the fluxes at its two ends. */
  private countBoundaryFluxes(): void {
    const { field, law, flux, gained } = this;
    for (const side of SIDES) {
      const { type } = field.problem.boundary[side];
      if (type === 'periodic') continue;
      const inward = side === 'left' ? 1 : -1;
      const ghost = side === 'left' ? GHOSTS - 1 : field.end;
      const slots = type === 'wall' ? 2 : 1;
      for (let i = 0; i < slots; i++) {
        law.flux(field.cells, ghost + i * inward, flux);
        for (let k = 0; k < law.size; k++) {
          gained[k] += (inward * this.update.waves.ratio * flux[k]) / slots;
        }
      }
    }
  }
}
