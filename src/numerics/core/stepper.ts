import type { Fields } from './problem.ts';
import type { Warning } from './warning.ts';

/** Why a run cannot go on. The message is a sentence for the user. */
export class Breakdown extends Error {
  constructor(
    message: string,
    readonly x: number,
  ) {
    super(message);
  }
}

export interface Step {
  dt: number;
  /** This step's Courant number, by the speed that sized it. */
  courant: number;
}

/** An integral that the equations conserve, but for boundaries and sources. */
export interface ConservedSum {
  name: string;
  value: number;
  /** What boundaries and sources have added since the start. */
  supplied: number;
  /** The size against which a drift is measured: the integral of the absolute value. */
  scale: number;
}

/** All that the driver knows of a scheme: a state on a grid, which it can advance. */
export interface Stepper {
  /** Sets the boundaries for a step from `time`, and gives the speed that sizes it. */
  fastestSpeed(time: number): number;
  /** Where that speed is found. */
  fastestPosition(): number;
  /** The speed of the boundary states alone, at a later time. It leaves the step prepared. */
  boundarySpeed?(time: number): number;
  /** The largest |v| + c, where sound is implicit and so has no part in `fastestSpeed`. */
  acousticSpeed?(): number;
  /** A shorter Δt, where the scheme has a limit besides the Courant number. */
  limitStep?(dt: number, speed: number): number;
  /** Whether a source changes the present state. */
  isForced(): boolean;
  /**
   * Takes the step that `fastestSpeed` prepared, and gives its fastest wave's Courant number.
   * When it throws a `Breakdown`, the state is as it was.
   */
  advance(step: Step): number;
  /** What was wrong with the step that `advance` has just taken. It need not seek what is `known`. */
  warnings?(known?: readonly Warning[]): readonly Warning[];
  /** New arrays of all the model's variables, at the cell centres. */
  fields(): Fields;
  sums(): ConservedSum[];
  /** A copy of all that `restore` needs to go on from here, bit for bit. */
  save(): Float64Array;
  restore(saved: Float64Array): void;
}

/** Δt·λ/Δx without its last digits, so that ⌈C⌉ of a whole C is not C + 1. */
export function courantNumber(dt: number, speed: number, dx: number): number {
  const courant = (dt * speed) / dx;
  const whole = Math.round(courant);
  return Math.abs(courant - whole) < 1e-9 * whole ? whole : courant;
}
