import { RUN_LIMITS } from '../../numerics/driver/run-plan.ts';

/** Part of the scenario and lesson formats. They never tighten, since that would refuse saved files. */
export const LIMITS = {
  ...RUN_LIMITS,
  runs: 32,
  cells: 1e6,
  formulaLength: 1000,
  formulaDepth: 64,
  /** A title, a choice or a label of a lesson. */
  lineLength: 500,
  /** A note, or a text of a lesson. */
  proseLength: 10_000,
  lessonSteps: 100,
  choices: 10,
  fileBytes: 64 * 2 ** 20,
} as const;
