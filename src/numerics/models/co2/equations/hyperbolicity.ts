import { quoted } from '../../../core/imposed.ts';
import { type Cells, GHOSTS } from '../../../engine/cells.ts';
import type { BalanceLaw } from '../../../engine/conservation-law.ts';
import { ALPHA, EXTRA, GAS_VELOCITY, LIQUID_VELOCITY, TEMPERATURE } from './layout.ts';
import { Linearisation } from './linearisation.ts';
import { TRACE } from './slip.ts';

/** In m/s: a smaller slip is rounding, or as good as none. */
const NO_SLIP = 0.01;

/** An imaginary part below this share of the slip is rounding. */
const NEARLY_REAL = 0.01;

/**
 * Warns of complex wave speeds both before and after a step: a first step may mix an initial jump
 * into one stray cell, which the next mends. Five equations are judged by the speeds of four, which
 * instant phase change makes them follow. A trace of a phase is spared, since its slip is damped.
 */
export function hyperbolicityCheck(delta: number): NonNullable<BalanceLaw['warning']> {
  const linear = new Linearisation(delta);

  function firstComplex({ derived, slots }: Cells): number {
    for (let slot = GHOSTS; slot < slots - GHOSTS; slot++) {
      const at = slot * EXTRA;
      const alpha = derived[at + ALPHA];
      const vG = derived[at + GAS_VELOCITY];
      const vL = derived[at + LIQUID_VELOCITY];
      const slip = Math.abs(vG - vL);
      if (slip < NO_SLIP || Math.min(alpha, 1 - alpha) < TRACE) continue;
      linear.saturation.findTemperature(derived[at + TEMPERATURE]);
      const isReal =
        linear.set(alpha, vG, vL) && linear.discriminant > -((NEARLY_REAL * slip) ** 2);
      if (!isReal) return slot;
    }
    return -1;
  }

  const cure =
    delta <= 1
      ? 'Raise δ above 1.'
      : `δ = ${delta} does not hold this much slip, which may be the flow's own or bred by a large step.`;
  return (cells, before, place) => {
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
