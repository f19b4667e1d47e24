import type { RunResult } from '../../../scenario/format/result.ts';
import type { Scenario } from '../../../scenario/format/types.ts';
import { solveScenario } from '../../../scenario/solving/solve.ts';
import type { Check, Row, Target } from './printed-table.ts';

export interface Finding {
  /** Our value, unless a run broke down before it could be measured. */
  ours?: number;
  /** `disagrees`: it misses the paper for a known reason. Any other unmet target is a miss. */
  verdict: 'agrees' | 'disagrees' | 'unchecked' | 'misses';
  /** Why a run broke down, if it was not meant to. */
  failure?: string;
}

function meets(ours: number, target: Target): boolean {
  if ('atMost' in target) return ours <= target.atMost;
  if ('atLeast' in target) return ours >= target.atLeast;
  const allowed = 'relative' in target ? target.relative * Math.abs(target.value) : target.absolute;
  return Math.abs(ours - target.value) <= allowed;
}

export function judge(ours: number, check: Check): Finding {
  const { printed, stated, elsewhere, trial, disagreement, recorded } = check;
  if (!Number.isFinite(ours)) return { verdict: 'misses' };
  if (trial && !meets(ours, trial)) return { ours, verdict: 'misses' };
  const published = printed ?? stated ?? elsewhere;
  if (published && 'unchecked' in published) return { ours, verdict: 'unchecked' };
  if (!published || meets(ours, published)) return { ours, verdict: 'agrees' };
  const isKnown = disagreement && (recorded ? meets(ours, recorded) : trial);
  return { ours, verdict: isKnown ? 'disagrees' : 'misses' };
}

type Solver = (scenario: Scenario) => Promise<{ runs: readonly RunResult[] }>;

/** Solves a row's scenario, and judges each of its checks. */
export async function recompute(row: Row, solve: Solver = solveScenario): Promise<Finding[]> {
  const runs = row.scenario ? (await solve(row.scenario)).runs : [];
  const failure = runs.find((run) => run.failure)?.failure?.reason;
  if (failure && !row.breaksDown) return row.checks.map(() => ({ verdict: 'misses', failure }));
  return Promise.all(row.checks.map(async (check) => judge(await check.measure(runs), check)));
}
