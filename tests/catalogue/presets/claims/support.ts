import { expect } from 'vitest';
import { findPreset } from '../../../../src/catalogue/presets/index.ts';
import type { RunResult } from '../../../../src/scenario/format/result.ts';
import type { Run, Scenario } from '../../../../src/scenario/format/types.ts';
import { solveOnce } from '../solve-once.ts';

type Check = (id: string) => Promise<void>;

export const CLAIMS: { id: string; says: string; check: Check }[] = [];

/** Adds a test of what a preset, or each of several, tells the reader to look for. */
export function claim(ids: string | string[], says: string, check: Check) {
  for (const id of [ids].flat()) CLAIMS.push({ id, says, check });
}

/** The first variable of a run, measured. */
export function measured(run: RunResult, key = Object.keys(run.fields)[0]) {
  const values = run.fields[key];
  const jumps = values.slice(1).map((value, j) => value - values[j]);
  const within = (list: number[], from: number, to: number) =>
    list.filter((_, j) => run.x[j] > from && run.x[j] < to);
  const misfit = values.map((value, j) =>
    Math.abs(value - (run.reference?.fields[key]?.[j] ?? NaN)),
  );
  return {
    ...run,
    errors: run.error ?? {},
    error: run.error?.[key] ?? NaN,
    peak: Math.max(...values),
    least: Math.min(...values),
    valueAt: (x: number, of = key) => run.fields[of][run.x.findIndex((centre) => centre > x)],
    variation: jumps.reduce((sum, jump) => sum + Math.abs(jump), 0),
    step: (from: number, to: number) => Math.max(...within(jumps, from, to).map(Math.abs)),
    rise: (from: number, to: number) => Math.max(...within(jumps, from, to)),
    errorIn: (from: number, to: number) => within(misfit, from, to).reduce((a, b) => a + b),
  };
}

interface Options {
  /** The variable to measure, if not the first. */
  key?: string;
  /** A change of each run, which may then fail or warn. */
  change?: (run: Run) => Run;
  /** The indices of the runs to solve, if not all. */
  only?: number[];
  /** What every number of cells is divided by. */
  coarser?: number;
  /** Keys of the scenario to replace: a shorter time, or probes. */
  instead?: Partial<Scenario>;
  /** How many runs the preset says will break down. */
  failures?: number;
  /** The kinds of the warnings that it announces. */
  warns?: string[];
}

/** A preset's runs, measured. None may break down or warn unannounced. */
export async function solved(id: string, options: Options = {}) {
  const { key, change, only, coarser = 1, instead, failures = 0, warns = [] } = options;
  const scenario = { ...findPreset(id)!.scenario, ...instead };
  const { runs } = await solveOnce({
    ...scenario,
    cells: scenario.cells / coarser,
    runs: (only?.map((index) => scenario.runs[index]) ?? scenario.runs)
      .map((run) => (run.cells ? { ...run, cells: run.cells / coarser } : run))
      .map(change ?? ((run) => run)),
  });
  if (!change) expect(runs.filter(({ failure }) => failure)).toHaveLength(failures);
  const warnings = runs.flatMap((run) => run.warnings);
  if (!change) expect(warnings).toMatchObject(warns.map((kind) => ({ kind })));
  return runs.map((run) => measured(run, key));
}

export const at = (courant: number) => ({ change: (run: Run) => ({ ...run, courant }) });

export function expectRising(...values: number[]) {
  expect(
    values.every((value, j) => j === 0 || value > values[j - 1]),
    values.join(' < '),
  ).toBe(true);
}

export const errors = (runs: { error: number }[]) => runs.map(({ error }) => error);

/** The mean distance between two profiles on one grid. */
export const distance = (one: number[], other: number[]) =>
  one.reduce((sum, value, j) => sum + Math.abs(value - other[j]), 0) / one.length;
