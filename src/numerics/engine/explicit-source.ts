import type { Side } from '../core/problem.ts';
import { Breakdown } from '../core/stepper.ts';
import { GHOSTS } from './cells.ts';
import type { ConservationLaw } from './conservation-law.ts';
import { type Field, SIDES } from './field.ts';
import type { SourceTreatment } from './setup.ts';
import type { Update } from './update.ts';
import { Waves } from './waves.ts';

/** Within this Courant number of 0, a part goes both ways, so that the split is continuous. */
const NEAR_REST = 0.1;

const LEFTWARD = -1;
const RIGHTWARD = 1;
const BOTH_WAYS = 0;

/** The source term of a step: Prebeg et al., LTS Roe scheme for a two-fluid model, §4 and §5. */
export class Sources {
  /** Q of each slot. */
  private readonly rates: Float64Array;
  private readonly vector: Float64Array;
  private readonly parts: Waves;
  private time = 0;
  private dt = 0;

  /** `gained` is kept up with what the sources add to the row of cells. */
  constructor(
    private readonly field: Field<ConservationLaw>,
    private readonly treatment: Exclude<SourceTreatment, 'strang'>,
    private readonly update: Update,
    private readonly gained: Float64Array,
  ) {
    this.rates = new Float64Array(field.cells.state.length);
    this.vector = new Float64Array(field.law.size);
    this.parts = new Waves(field.law.size);
  }

  /** Evaluates Q, and lays what the faces beyond the boundaries emit. */
  begin(time: number, dt: number): void {
    const { field, rates } = this;
    const { law } = field;
    this.time = time;
    this.dt = dt;
    for (let slot = GHOSTS; slot < field.end; slot++) this.evaluate(slot);
    for (const side of SIDES) this.extendBeyond(side);
    const undefinedAt = rates.findIndex((rate) => !Number.isFinite(rate));
    if (undefinedAt >= 0) {
      const x = field.place(Math.floor(undefinedAt / law.size));
      throw new Breakdown('The source term is not a finite number here.', x);
    }
  }

  /** A split source: each face sends Q along its waves; eqs. (5.27)–(5.38). */
  layFaces(from: number, to: number, weight: number): void {
    if (this.treatment === 'unsplit') return;
    for (let face = from; face < to; face++) {
      if (this.treatment === 'central') {
        this.split(face, face - 1, face);
        this.send(face, BOTH_WAYS, weight);
      } else {
        this.split(face, face - 1, face - 1);
        this.send(face, RIGHTWARD, weight);
        this.split(face, face, face);
        this.send(face, LEFTWARD, weight);
      }
    }
  }

  /** An unsplit source: Δt·Q stays in its own cell. */
  addToCells(state: Float64Array): void {
    if (this.treatment !== 'unsplit') return;
    const { rates, gained, dt, field } = this;
    const { size } = field.law;
    for (let slot = GHOSTS; slot < field.end; slot++) {
      for (let k = 0; k < size; k++) {
        state[slot * size + k] += dt * rates[slot * size + k];
        gained[k] += dt * rates[slot * size + k];
      }
    }
  }

  private evaluate(slot: number): void {
    const { field, rates, vector } = this;
    field.law.source?.(field.cells, slot, field.place(slot), this.time, vector);
    for (let k = 0; k < vector.length; k++) rates[slot * vector.length + k] = vector[k];
  }

  private extendBeyond(side: Side): void {
    const { field, rates } = this;
    const { size, mirror } = field.law;
    const { type, ghosts } = field.problem.boundary[side];
    const inward = side === 'left' ? RIGHTWARD : LEFTWARD;
    const ghost = side === 'left' ? GHOSTS - 1 : field.end;
    if (type === 'periodic' || type === 'wall') {
      const original = ghost + inward * (type === 'wall' ? 1 : field.end - GHOSTS);
      for (let k = 0; k < size; k++) {
        const sign = type === 'wall' ? (mirror?.[k] ?? 1) : 1;
        rates[ghost * size + k] = sign * rates[original * size + k];
      }
      return;
    }
    // Copied ghosts have no jumps, and emit their split source. Steady ones (SSBC, §4.2) have jumps
    // whose waves are minus that source. So no ghost state beyond the first is ever needed.
    const weight = (this.treatment === 'unsplit' ? 0 : 1) - (ghosts === 'steady' ? 1 : 0);
    // A source such as u/x has no value on the boundary. The edge cell's then stands in.
    this.evaluate(ghost);
    for (let k = ghost * size; k < (ghost + 1) * size; k++) {
      if (!Number.isFinite(rates[k])) rates[k] = rates[k + inward * size];
    }
    if (weight === 0) return;
    const beyond = side === 'left' ? ghost : ghost + 1;
    this.split(beyond, ghost, ghost);
    const { speeds, count, ratio } = this.parts;
    const reach = Math.max(...speeds.subarray(0, count).map((speed) => inward * speed * ratio));
    this.update.makeRoom(reach);
    for (let depth = 0; depth + 1 < reach; depth++) {
      this.send(beyond - inward * depth, inward, weight);
    }
  }

  /** Splits the mean Q of two slots with a face's matrix. */
  private split(face: number, one: number, other: number): void {
    const { field, rates, vector, parts } = this;
    const { size } = field.law;
    for (let k = 0; k < size; k++) {
      vector[k] = (rates[one * size + k] + rates[other * size + k]) / 2;
    }
    parts.count = 0;
    parts.ratio = this.dt / field.problem.grid.dx;
    field.law.split(field.cells, face, vector, parts);
  }

  /** Spreads Δt times each part evenly over the cells that its wave passes. */
  private send(face: number, way: number, weight: number): void {
    const { update, gained, dt } = this;
    const { speeds, jumps, count, ratio, size } = this.parts;
    for (let part = 0; part < count; part++) {
      const courant = speeds[part] * ratio;
      const reach = Math.max(1, Math.abs(courant));
      const rightShare = Math.max(0, Math.min(1, (1 + courant / NEAR_REST) / 2));
      const right = way === LEFTWARD ? 0 : weight * dt * rightShare;
      const left = way === RIGHTWARD ? 0 : weight * dt * (1 - rightShare);
      update.makeRoom(reach + Math.max(0, GHOSTS - face, face - this.field.end));
      if (right !== 0) update.move(face, reach, jumps, part * size, -right / reach);
      if (left !== 0) update.move(face, -reach, jumps, part * size, left / reach);
      for (let k = 0; k < size; k++) gained[k] += (left + right) * jumps[part * size + k];
    }
  }
}
