/** What several lessons share. */
import type { Run, Scenario } from '../../scenario/format/types.ts';
import { type BareScenario, SINE, withSliderAt } from '../presets/problems.ts';

/** A box that moves 90 cells, so that most Courant numbers of the lessons need no shortened step. */
export const BOX: BareScenario = {
  ...SINE,
  cells: 200,
  endTime: 0.45,
  initial: [{ until: 0.1, u: 0 }, { until: 0.4, u: 1 }, { u: 0 }],
};

/** A new run beside an old one, which stays put if its Courant number is another. */
export function against(next: Run, old: Run): Pick<Scenario, 'runs'> {
  return { runs: withSliderAt(next.courant ?? NaN, [next, old]) };
}
