export { ScenarioError } from './scenario/format/error.ts';
export type { Result, RunResult } from './scenario/format/result.ts';
export { solve } from './scenario/solving/solve.ts';
export type { Run, Scenario } from './scenario/format/types.ts';
