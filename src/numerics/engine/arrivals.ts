import { GHOSTS } from './cells.ts';
import type { Field } from './field.ts';
import type { GivenEnd } from './given-end.ts';
import { type RiemannSolver, Waves } from './waves.ts';

/** The waves from inside that reach a given end within a step, sorted by the reading they meet. */
export class Arrivals {
  /** For each reading, how they change the state on the end face. */
  private changes = new Float64Array(0);
  private readonly waves: Waves;

  constructor(private readonly field: Field) {
    this.waves = new Waves(field.law.size);
  }

  /**
   * Only an end that leaves some variables free throws waves back. With a source, most of a jump is
   * held in place by it and never arrives, so the end stays as the two-fluid paper has it.
   */
  areReflectedAt({ side }: GivenEnd): boolean {
    const { law, problem } = this.field;
    return !law.source && Object.keys(problem.boundary[side].values).length < law.size;
  }

  /** Gives whether any wave arrives in time for a reading. `ratio` is the step's Δt/Δx. */
  collect({ inward }: GivenEnd, solver: RiemannSolver, ratio: number, readings: number): boolean {
    const { field, waves } = this;
    const { size } = waves;
    if (this.changes.length < readings * size) this.changes = new Float64Array(2 * readings * size);
    this.changes.fill(0, 0, readings * size);
    const endFace = inward > 0 ? GHOSTS : field.end;
    const faces = Math.min(readings, field.problem.grid.cells - 1);
    const from = inward > 0 ? endFace + 1 : endFace - faces;
    waves.count = 0;
    waves.ratio = ratio;
    solver(field.cells, from, from + faces, waves);
    let found = false;
    for (let wave = 0; wave < waves.count; wave++) {
      const share = (endFace - waves.faces[wave]) / (waves.speeds[wave] * ratio);
      const reading = Math.max(1, Math.round(share * readings));
      if (!(share > 0 && reading < readings)) continue;
      for (let k = 0; k < size; k++) {
        this.changes[reading * size + k] += inward * waves.jumps[wave * size + k];
        found ||= waves.jumps[wave * size + k] !== 0;
      }
    }
    return found;
  }

  at(reading: number): Float64Array {
    const { size } = this.waves;
    return this.changes.subarray(reading * size, (reading + 1) * size);
  }
}
