/** The latest study of each kind. A study goes on, and its results stay, when the page is left. */
import { create } from 'zustand';
import { ScenarioError } from '../../../scenario/format/error.ts';
import type { Scenario } from '../../../scenario/format/types.ts';
import type { Plan } from '../../../scenario/studies/plan.ts';
import type { Results } from '../../../scenario/studies/results.ts';
import type { Study, StudyKind } from '../../../scenario/studies/study.ts';
import type { StudyApi } from '../../../worker/studies/api.ts';
import { runStudy } from '../../../worker/studies/run-study.ts';
import { Pool } from '../../../worker/threads/pool.ts';

export interface Attempt {
  scenario: Scenario;
  status: 'running' | 'done' | 'stopped' | 'failed';
  fraction: number;
  /** What is being solved, or why the study failed. */
  message: string;
  results?: Results;
}

export const useAttempts = create<Partial<Record<StudyKind, Attempt>>>(() => ({}));

let running: { kind: StudyKind; pool: Pool<StudyApi> } | undefined;

/** On two cores a redraw takes its time from a worker, so points that come close together share one. */
const REDRAW_MS = 400;
let pending: { change: Partial<Attempt>; timer: ReturnType<typeof setTimeout> } | undefined;

function update(kind: StudyKind, change: Partial<Attempt>): void {
  const all = { ...pending?.change, ...change };
  clearTimeout(pending?.timer);
  pending = undefined;
  useAttempts.setState((attempts) => ({ [kind]: { ...attempts[kind], ...all } }));
}

function updateSoon(kind: StudyKind, change: Partial<Attempt>): void {
  pending = { change, timer: pending?.timer ?? setTimeout(() => update(kind, {}), REDRAW_MS) };
}

function spawn(): Worker {
  return new Worker(new URL('../../../worker/studies/study.worker.ts', import.meta.url), {
    type: 'module',
  });
}

/** One study runs at a time, so that none disturbs another's timings. */
export async function startStudy(
  scenario: Scenario,
  study: Study,
  onPlanned: (plan: Plan) => void,
): Promise<void> {
  stopStudy();
  const { kind } = study;
  const own = (running = { kind, pool: new Pool<StudyApi>(spawn) });
  const report = (change: Partial<Attempt>): void => {
    if (running === own) update(kind, change);
  };
  report({ scenario, status: 'running', fraction: 0, message: 'Planning', results: undefined });
  try {
    await runStudy(scenario, study, own.pool, ({ results, fraction, activity }) => {
      if (running !== own) return;
      const isFirst = !useAttempts.getState()[kind]?.results;
      if (isFirst) onPlanned(results.plan);
      (isFirst ? update : updateSoon)(kind, { results, fraction, message: activity });
    });
    report({ status: 'done' });
  } catch (error) {
    const { message } = error as Error;
    const broke = `The study broke off. ${message} Its points so far are kept; run it to try again.`;
    report({ status: 'failed', message: error instanceof ScenarioError ? message : broke });
  }
  if (running === own) running = undefined;
}

export function stopStudy(): void {
  if (!running) return;
  update(running.kind, { status: 'stopped' });
  running.pool.stop();
  running = undefined;
}
