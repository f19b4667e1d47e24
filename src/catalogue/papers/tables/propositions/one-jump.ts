/** Rows that take one step on one jump, and read the Scheme view's own report on that step. */
import type { JumpChoice } from '../../../../numerics/analysis/diffusion/choice.ts';
import { diffusionReport } from '../../../../numerics/analysis/diffusion/report.ts';
import {
  type SchemeReport,
  schemeReport,
} from '../../../../numerics/analysis/diffusion/scheme-report.ts';
import type { InspectableStepper } from '../../../../numerics/engine/anatomy.ts';
import type { RunResult } from '../../../../scenario/format/result.ts';
import type { Scenario } from '../../../../scenario/format/types.ts';
import { compileScenario } from '../../../../scenario/solving/compile.ts';
import { startRun } from '../../../../scenario/solving/start.ts';
import { sum } from '../../checking/measures.ts';
import type { Row, Target } from '../../checking/printed-table.ts';

/** The jump is at x = 0, with this many cells of width 1 on each side. */
const SIDE = 16;
export const GRID: Pick<Scenario, 'version' | 'domain' | 'cells'> = {
  version: 1,
  domain: [-SIDE, SIDE],
  cells: 2 * SIDE,
};
/** The cells by their left edges. They serve as faces and as the indices of Q too. */
export const CELLS = Array.from({ length: 2 * SIDE }, (_, cell) => cell - SIDE);

export const ROUNDING = 1e-9;

/** A coefficient by its index, in units of Δx/Δt. A's is the cell: i for Aⁱ⁺, and −1 − i for Aⁱ⁻. */
export type Coefficient = (index: number) => number;

/** A run, with what the screen says of one family of its jump. */
export interface Examined {
  result: RunResult;
  report: SchemeReport;
  family: number;
  c: number;
  Q: Coefficient;
  A: Coefficient;
  /** As the chart has it at c. */
  D: number;
}

/** What a row measures, and what the paper says of it. */
export interface Claim {
  quantity: string;
  stated: Target;
  of(runs: Examined[]): number;
}

async function examine(
  scenario: Scenario,
  results: readonly RunResult[],
  families: number[],
): Promise<Examined[]> {
  const examined: Examined[] = [];
  for (const [index, run] of (await compileScenario(scenario)).runs.entries()) {
    const simulation = await startRun(run);
    const stepper: InspectableStepper = simulation.stepper;
    const anatomy = stepper.anatomy?.(simulation.nextStep());
    if (!anatomy) throw new Error('The propositions are about schemes that move waves.');
    for (const family of families) {
      const { jump, markers } = diffusionReport(anatomy, { x: 0, family });
      const report = schemeReport(anatomy, undefined, jump);
      const { courant: c, viscosity, splitting, diffusion } = report;
      examined.push({
        result: results[index],
        report,
        family,
        c,
        Q: (i) => viscosity.y[viscosity.x.indexOf(i)] ?? 0,
        A: (cell) => splitting.y[splitting.x.indexOf(cell + 0.5)] ?? 0,
        D:
          markers.find((marker) => marker.family === family)?.diffusion ??
          diffusion.y[diffusion.x.indexOf(c)],
      });
    }
  }
  return examined;
}

/** The scenario ends after its first step. The row opens before it, on the first of the families. */
export function jumpRow(label: string, scenario: Scenario, claims: Claim[], families = [0]): Row {
  const jump: JumpChoice = { x: 0, family: families[0] };
  return {
    label,
    scenario,
    opening: { view: 'scheme', time: 0, jump },
    checks: claims.map(({ quantity, stated, of }) => ({
      quantity,
      stated,
      measure: async (results) => of(await examine(scenario, results, families)),
    })),
  };
}

/** That the two numbers of each of a run's pairs are equal, in every run. */
export function agreement(pairs: (run: Examined) => [number, number][]): Claim {
  return {
    quantity: 'Greatest difference',
    stated: { atMost: ROUNDING },
    of: (runs) => Math.max(...runs.flatMap(pairs).map(([ours, theirs]) => Math.abs(ours - theirs))),
  };
}

/** The same, with a pair for every index. */
export function equality(sides: (run: Examined, index: number) => [number, number]): Claim {
  return agreement((run) => CELLS.map((index) => sides(run, index)));
}

/** That none of some margins is negative. */
export function inequality(margins: (runs: Examined[]) => number[]): Claim {
  return {
    quantity: 'Least margin',
    stated: { atLeast: -ROUNDING },
    of: (runs) => Math.min(...margins(runs)),
  };
}

/** That all of them are positive. */
export function strictInequality(margins: (runs: Examined[]) => number[]): Claim {
  return { ...inequality(margins), stated: { atLeast: ROUNDING } };
}

/** That the margins of a condition are all met just where `isTvd` and the screen say so. */
export function tvdJustIf(
  margins: (run: Examined) => number[],
  isTvd: (run: Examined) => boolean,
): Claim {
  return {
    quantity: 'Cases against it',
    stated: { atMost: 0 },
    of(runs) {
      const met = runs.map((run) => Math.min(...margins(run)) > -ROUNDING);
      // Without cases of both kinds, only half of the statement would be tested.
      if (new Set(met).size < 2) return NaN;
      return runs.filter((run, i) => met[i] !== run.report.tvd || met[i] !== isTvd(run)).length;
    },
  };
}

/** What the step has added to a cell, of values that were `left` and `right` of the jump. */
export function change(values: number[], [left, right]: number[], cell: number): number {
  return values[cell + SIDE] - (cell < 0 ? left : right);
}

/** FΔt/Δx at a face, less that far to the left, from what the cells before it have gained. */
export function fluxExcess(values: number[], sides: number[], face: number): number {
  return -sum(CELLS.filter((cell) => cell < face).map((cell) => change(values, sides, cell)));
}

/** TVD paper, (3.33). */
export function roeQ(c: number, i: number): number {
  return i === 0 ? Math.abs(c) : 2 * Math.max(0, -Math.sign(i) * c - Math.abs(i));
}

/** TVD paper, (3.32). */
export function roeA(c: number, cell: number): number {
  const share = (crossed: number): number => Math.max(0, Math.min(crossed, 1));
  return cell >= 0 ? share(c - cell) : -share(cell + 1 - c);
}

/** TVD paper, (3.45). */
export function roeD(c: number): number {
  const ceiling = Math.ceil(Math.abs(c));
  return (ceiling - Math.abs(c)) * (1 + Math.abs(c) - ceiling);
}

/** TVD paper, (2.13). */
export function splittingFromQ({ c, Q }: Examined, cell: number): number {
  if (cell === 0) return (c + Q(0) - Q(-1)) / 2;
  if (cell === -1) return (c - Q(0) + Q(1)) / 2;
  return (Q(-cell) - Q(-cell - 1)) / 2;
}

/** The left-hand sides of the TVD paper's (3.5), which is the HLL paper's (5.2). */
export function viscosityConditions({ c, Q }: Examined): number[] {
  const own: Record<number, number | undefined> = { [-1]: c, 0: 2, 1: -c };
  return CELLS.map((i) => Q(i - 1) - 2 * Q(i) + Q(i + 1) + (own[i] ?? 0));
}
