import { quoted } from '../../../core/imposed.ts';
import { CRITICAL, TRIPLE } from '../../../thermo/co2/constants.ts';
import { type Cells, GHOSTS } from '../../../engine/cells.ts';
import type { BalanceLaw } from '../../../engine/conservation-law.ts';
import { ALPHA, EXTRA, GAS_VELOCITY, LIQUID_VELOCITY, TEMPERATURE } from './layout.ts';
import { Linearisation } from './linearisation.ts';
import { TRACE } from './slip.ts';

/** In m/s: a smaller slip is rounding, or as good as none. */
const NO_SLIP = 0.01;

/** An imaginary part below this share of the slip is rounding. */
const NEARLY_REAL = 0.01;

/** The ranges of T and of √α_g are cut into this many bands. The first bubbles matter most. */
const BANDS = 24;
const BAND_WIDTH = (CRITICAL.temperature - TRIPLE.temperature) / BANDS;

/** The ratio of one slip to the next, in the search for the first that is too much. */
const FASTER = 1.25;

/** In m/s: several times any sound speed. */
const MOST_SLIP = 2000;

/** In m/s. The limit moves a little with the liquid's velocity, which is allowed for up to this. */
const DRIFT = 200;

/** Whether the four equations' wave speeds are real. */
export class Hyperbolicity {
  private readonly linear: Linearisation;
  /** By band of temperature and of gas fraction, once it has been met. */
  private readonly safeSlips = new Float64Array(BANDS * BANDS).fill(NaN);

  constructor(delta: number) {
    this.linear = new Linearisation(delta);
  }

  holds(temperature: number, alpha: number, vG: number, vL: number): boolean {
    const { linear } = this;
    linear.saturation.findTemperature(temperature);
    return linear.set(alpha, vG, vL) && linear.discriminant > -((NEARLY_REAL * (vG - vL)) ** 2);
  }

  /** Whether the slip is so small that it `holds`. That spares most cells the dearer question. */
  isSafe(temperature: number, alpha: number, vG: number, vL: number): boolean {
    const slip = Math.abs(vG - vL);
    return slip < NO_SLIP || (Math.abs(vL) <= DRIFT && slip < this.safeSlip(temperature, alpha));
  }

  private safeSlip(temperature: number, alpha: number): number {
    const row = Math.min(BANDS - 1, ((temperature - TRIPLE.temperature) / BAND_WIDTH) | 0);
    const column = (Math.sqrt(alpha) * BANDS) | 0;
    const known = this.safeSlips[row * BANDS + column];
    return known >= 0 ? known : (this.safeSlips[row * BANDS + column] = this.search(row, column));
  }

  /** Stops well short of the first slip that fails at any corner of the two bands. */
  private search(row: number, column: number): number {
    const temperatures = [row, row + 1].map((edge) => TRIPLE.temperature + edge * BAND_WIDTH);
    const alphas = [column, column + 1].map((edge) =>
      Math.max(TRACE, Math.min(1 - TRACE, (edge / BANDS) ** 2)),
    );
    const holdsAtCorners = (slip: number): boolean =>
      temperatures.every((T) =>
        alphas.every((alpha) => [-DRIFT, DRIFT].every((vL) => this.holds(T, alpha, vL + slip, vL))),
      );
    let slip = NO_SLIP;
    while (slip < MOST_SLIP && holdsAtCorners(slip)) slip *= FASTER;
    return slip / FASTER ** 2;
  }
}

/**
 * Warns of complex wave speeds both before and after a step: a first step may mix an initial jump
 * into one stray cell, which the next mends. Five equations are judged by the speeds of four, which
 * instant phase change makes them follow. A trace of a phase is spared, since its slip is damped.
 */
export function hyperbolicityCheck(delta: number): NonNullable<BalanceLaw['warning']> {
  const hyperbolicity = new Hyperbolicity(delta);

  function firstComplex({ derived, slots }: Cells): number {
    for (let slot = GHOSTS; slot < slots - GHOSTS; slot++) {
      const at = slot * EXTRA;
      const alpha = derived[at + ALPHA];
      if (alpha < TRACE || alpha > 1 - TRACE) continue;
      const T = derived[at + TEMPERATURE];
      const vG = derived[at + GAS_VELOCITY];
      const vL = derived[at + LIQUID_VELOCITY];
      if (!hyperbolicity.isSafe(T, alpha, vG, vL) && !hyperbolicity.holds(T, alpha, vG, vL))
        return slot;
    }
    return -1;
  }

  const cure =
    delta <= 1
      ? 'Raise δ above 1.'
      : `δ = ${delta} does not hold this much slip, which may be the flow's own or bred by a large step.`;
  return (cells, before, place, known) => {
    if (known.some(({ kind }) => kind === 'not-hyperbolic')) return undefined;
    const slot = firstComplex(cells);
    if (slot < 0 || firstComplex(before) < 0) return undefined;
    const at = slot * EXTRA;
    const slip = Math.abs(cells.derived[at + GAS_VELOCITY] - cells.derived[at + LIQUID_VELOCITY]);
    return {
      kind: 'not-hyperbolic',
      message:
        `The model is not hyperbolic at x = ${quoted(place(slot))}, where the phases slip at ` +
        `${quoted(slip)} m/s: two wave speeds are complex, so finer grids may grow wiggles there ` +
        `and not converge. ${cure}`,
    };
  };
}
