import { quoted } from '../../../core/imposed.ts';
import { type Cells, GHOSTS } from '../../../engine/cells.ts';
import type { BalanceLaw } from '../../../engine/conservation-law.ts';

/** Ringing is this many peaks in the liquid, each standing out by a share of the pressure's range. */
const RINGING = { peaks: 3, share: 0.1 };

/** A range below this share of the pressure is too small to matter. */
const CALM = 0.01;

/**
 * Where a shock squeezes out the last bubbles, the sound speed leaps tenfold. Each cell that fills
 * is then overfilled, and sends a false pulse into the liquid. The arguments are places among a
 * slot's derived values.
 */
export function ringingCheck(alpha: number, pressure: number): NonNullable<BalanceLaw['warning']> {
  function countPeaks({ derived, extra, slots }: Cells): number {
    const pressureIn = (slot: number): number => derived[slot * extra + pressure];
    let [least, most] = [Infinity, 0];
    for (let slot = GHOSTS; slot < slots - GHOSTS; slot++) {
      least = Math.min(least, pressureIn(slot));
      most = Math.max(most, pressureIn(slot));
    }
    if (most - least < CALM * most) return 0;
    const swing = RINGING.share * (most - least);
    let peaks = 0;
    let turn = GHOSTS;
    let rising = false;
    for (let slot = GHOSTS; slot < slots - GHOSTS; slot++) {
      const onward: number = (rising ? 1 : -1) * (pressureIn(slot) - pressureIn(turn));
      if (onward < -swing) {
        if (rising && derived[turn * extra + alpha] === 0) peaks++;
        rising = !rising;
      }
      if (onward > 0 || onward < -swing) turn = slot;
    }
    return peaks;
  }

  return (cells, before, place, known) => {
    if (known.some(({ kind }) => kind === 'unstable')) return undefined;
    const { derived, extra, slots } = cells;
    for (let slot = GHOSTS; slot < slots - GHOSTS; slot++) {
      const at = slot * extra + alpha;
      if (!(derived[at] === 0 && before.derived[at] > 0 && before.derived[at] < 1)) continue;
      if (countPeaks(cells) < RINGING.peaks) return undefined;
      return {
        kind: 'unstable',
        message:
          `The pressure rings where the last bubbles collapse, near x = ${quoted(place(slot))}: ` +
          'the sound speed leaps there, and the peaks in the liquid are false. They grow with the ' +
          'step. First-order FORCE at C = 0.5 damps them.',
      };
    }
    return undefined;
  };
}
