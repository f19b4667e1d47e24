/** The safeguard's test of a step that leaves every state admissible. It is ours, and from no paper. */
import { Breakdown, type Step, type Stepper } from '../core/stepper.ts';

/** Up to this Courant number speeds may grow freely, or an expansion into near vacuum never starts. */
const TRUSTED_COURANT = 8;
/** How many times as fast as the old cells, and the step's own waves, a new cell may be. */
const MOST_SPEEDUP = 1.5;

/**
 * `Stepper.advance`, which also refuses a step that breeds false speeds. Where large waves overlap
 * they can leave a cell nearly empty, and so fast that every later step is next to nothing.
 */
export function advanceGuarded(stepper: Stepper, step: Step, time: number, dx: number): number {
  if (step.courant <= TRUSTED_COURANT) return stepper.advance(step);
  const saved = stepper.save();
  const reached = stepper.advance(step);
  try {
    if ((stepper.fastestSpeed(time) * step.dt) / dx <= MOST_SPEEDUP * reached) return reached;
    throw new Breakdown('The step breeds false speeds.', stepper.fastestPosition());
  } catch (error) {
    stepper.restore(saved);
    stepper.fastestSpeed(time);
    throw error;
  }
}
