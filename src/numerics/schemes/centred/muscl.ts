import { Cells, GHOSTS } from '../../engine/cells.ts';
import type { Field } from '../../engine/field.ts';
import { limitedJump, type Limiter } from '../../engine/limiters.ts';
import type { CentredLaw, Primitives } from './centred-law.ts';

export function copyCells(from: Cells, to: Cells): void {
  to.state.set(from.state);
  to.derived.set(from.derived);
}

function copySlot(from: Cells, to: Cells, slot: number): void {
  const { size, extra } = from;
  for (let k = slot * size; k < (slot + 1) * size; k++) to.state[k] = from.state[k];
  for (let k = slot * extra; k < (slot + 1) * extra; k++) to.derived[k] = from.derived[k];
}

/**
 * The variables from which `conserve` builds a state. Slopes in the evolved ones would turn a
 * contact's rounding errors into pressure waves.
 */
function inputVariables(field: Field): Primitives {
  const { law } = field;
  const state = new Float64Array(law.size);
  const inputs = field.valuesOf(field.cells, GHOSTS);
  const keys = Object.keys(inputs).filter((key) => {
    law.conserve({ ...inputs, [key]: NaN }, state);
    return state.some(Number.isNaN);
  });
  const readers = keys.map((key) => law.variables[key]);
  return {
    count: keys.length,
    covers: () => true,
    read: (cells, slot, k) => readers[k](cells, slot),
    write(values, cells, slot) {
      for (let k = 0; k < keys.length; k++) inputs[keys[k]] = values[k];
      law.conserve(inputs, state);
      for (let k = 0; k < law.size; k++) cells.state[slot * law.size + k] = state[k];
      return law.derive(cells, slot, slot + 1) < 0;
    },
  };
}

/**
 * The states at the cells' edges, from limited slopes; Hammer and Morin, eq. (68). A cell stays
 * constant, so first order, beside a state without primitives, or if an edge would be inadmissible.
 */
export class Muscl {
  readonly lower: Cells;
  readonly upper: Cells;
  private readonly primitives: Primitives;
  private readonly lowerValues: Float64Array;
  private readonly upperValues: Float64Array;

  constructor(
    law: CentredLaw,
    field: Field,
    private readonly limiter: Limiter,
  ) {
    const { slots } = field.cells;
    this.lower = new Cells(slots, law.size, law.extra);
    this.upper = new Cells(slots, law.size, law.extra);
    this.primitives = law.primitives ?? inputVariables(field);
    this.lowerValues = new Float64Array(this.primitives.count);
    this.upperValues = new Float64Array(this.primitives.count);
  }

  reconstruct(cells: Cells): void {
    const { primitives, lower, upper, lowerValues, upperValues } = this;
    copyCells(cells, lower);
    copyCells(cells, upper);
    for (let slot = 1; slot < cells.slots - 1; slot++) {
      if (!this.limit(cells, slot)) continue;
      if (
        primitives.write(lowerValues, lower, slot) &&
        primitives.write(upperValues, upper, slot)
      ) {
        continue;
      }
      copySlot(cells, lower, slot);
      copySlot(cells, upper, slot);
    }
  }

  /** Sets the edge values, and says whether the cell has a slope. */
  private limit(cells: Cells, slot: number): boolean {
    const { primitives, limiter } = this;
    for (let near = slot - 1; near <= slot + 1; near++) {
      if (!primitives.covers(cells, near)) return false;
    }
    let sloped = false;
    for (let k = 0; k < primitives.count; k++) {
      const value = primitives.read(cells, slot, k);
      const behind = value - primitives.read(cells, slot - 1, k);
      const ahead = primitives.read(cells, slot + 1, k) - value;
      this.lowerValues[k] = value - 0.5 * limitedJump(limiter, ahead, behind);
      this.upperValues[k] = value + 0.5 * limitedJump(limiter, behind, ahead);
      sloped ||= this.lowerValues[k] !== value || this.upperValues[k] !== value;
    }
    return sloped;
  }
}
