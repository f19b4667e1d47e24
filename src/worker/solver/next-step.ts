/** What the analyses are given of the step that a run would take next. */
import { best } from '../../numerics/analysis/diffusion/choice.ts';
import type { DiffusionDraft, DiffusionReport } from '../../numerics/analysis/diffusion/report.ts';
import type { Subject } from '../../numerics/analysis/diffusion/subject.ts';
import { Breakdown } from '../../numerics/core/stepper.ts';
import type { Simulation } from '../../numerics/driver/simulation.ts';
import type { InspectableStepper } from '../../numerics/engine/anatomy.ts';
import { Unsolvable } from '../../numerics/engine/waves.ts';
import type { Run } from '../../scenario/format/types.ts';
import type { RunFrame } from './protocol.ts';

function unlessBroken<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Breakdown || error instanceof Unsolvable) return undefined;
    throw error;
  }
}

/** Nothing if the state allows no step. */
export function examineNextStep<Result>(
  simulation: Simulation,
  examine: (subject: Subject) => Result,
): Result | undefined {
  return unlessBroken(() => {
    const stepper: InspectableStepper = simulation.stepper;
    const step = simulation.nextStep();
    const subject = stepper.anatomy?.(step) ?? stepper.linearised?.(step);
    return subject && examine(subject);
  });
}

/** Only where sound is implicit, so that the step has two Courant numbers. */
export function courantsOf(simulation: Simulation): RunFrame['courants'] {
  const { stepper, plan, clock } = simulation;
  return unlessBroken(() => {
    if (!stepper.acousticSpeed) return undefined;
    const ratio = simulation.nextStep().dt / plan.problem.grid.dx;
    const material = ratio * stepper.fastestSpeed(clock.time);
    return { acoustic: ratio * stepper.acousticSpeed(), material };
  });
}

/** All runs of the same equations follow one jump, so that their curves can be compared. */
export function finishDiffusion(
  runs: readonly Run[],
  drafts: (DiffusionDraft | undefined)[],
): (DiffusionReport | undefined)[] {
  const models = runs.map(({ model }) => JSON.stringify(model));
  return drafts.map((draft, own) => {
    const jumps = drafts.flatMap((other, run) =>
      other?.jump && models[run] === models[own] ? { ...other.jump, run } : [],
    );
    return unlessBroken(() => draft?.finish(best(jumps)));
  });
}
