import { RUN_LIMITS } from '../../numerics/driver/run-plan.ts';

/** Part of the scenario format. They never tighten, since that would refuse saved files. */
export const LIMITS = {
  ...RUN_LIMITS,
  runs: 32,
  cells: 1e6,
  formulaLength: 1000,
  formulaDepth: 64,
  fileBytes: 64 * 2 ** 20,
} as const;
