/** A jump that characteristics leave, and that finer grids keep. */
export interface ExpansionShock {
  /** Its place on the run's own curve, at the end time. */
  x: number;
  /** An index into the model's `families`. */
  family: number;
  /** The jump in that family's speed, over the range of the speed. */
  size: number;
  /** The cells that it moves in a step. */
  courant: number;
}

export interface EntropyVerdict {
  finding: 'violation' | 'none' | 'unknown';
  /** From left to right. Empty unless the finding is a violation. */
  shocks: ExpansionShock[];
  /**
   * The places of the other plain expansion jumps on the run's own curve: those that finer grids
   * lose, move or leave in doubt.
   */
  jumps: number[];
  /** Why, in a sentence or two for the user. */
  reason: string;
}

/** The whole Courant number at which a jump sits, if it does. */
export function wholeCourant(courant: number): number | undefined {
  const whole = Math.round(courant) + 0;
  return Math.abs(courant - whole) <= 0.06 ? whole : undefined;
}
