/** Ties a test to the words of a step: it reads the figures from the lesson, and measures them. */
import { expect, test } from 'vitest';
import { LESSONS } from '../../../src/catalogue/lessons/index.ts';
import type { CourseStep } from '../../../src/catalogue/lessons/lesson.ts';
import { microscope } from '../../../src/numerics/analysis/diffusion/microscope.ts';
import { diffusionReport } from '../../../src/numerics/analysis/diffusion/report.ts';
import { schemeReport } from '../../../src/numerics/analysis/diffusion/scheme-report.ts';
import type { RunResult } from '../../../src/scenario/format/result.ts';
import type { Run, Scenario } from '../../../src/scenario/format/types.ts';
import { compileScenario } from '../../../src/scenario/solving/compile.ts';
import { solveScenario } from '../../../src/scenario/solving/solve.ts';
import { startRun } from '../../../src/scenario/solving/start.ts';
import { scenarioOf } from '../../../src/ui/state/lesson-steps.ts';

export function variation(values: number[]) {
  return values.slice(1).reduce((sum, value, j) => sum + Math.abs(value - values[j]), 0);
}

/** A run's result, with figures for the first variable that the step charts. */
async function measure(scenario: Scenario, key: string) {
  const { runs } = await solveScenario(scenario);
  return runs.map((result: RunResult, index) => {
    const values = result.fields[key];
    const alone = { ...scenario, runs: [scenario.runs[index]] };
    const firstStep = async () => {
      const simulation = await startRun((await compileScenario(alone)).runs[0]);
      return simulation.stepper.anatomy!(simulation.proposeStep());
    };
    return {
      ...result,
      values,
      exact: result.reference?.fields[key] ?? [],
      error: result.error?.[key] ?? NaN,
      peak: Math.max(...values),
      least: Math.min(...values),
      variation: variation(values),
      shocks: async () => (await solveScenario(alone, { entropy: true })).runs[0].expansionShocks,
      scheme: async (courant?: number) => schemeReport(await firstStep(), courant),
      rays: async () => microscope(await firstStep()).rays,
      /** Of each wave family: its Courant number and its speed in the first step. */
      families: async () => {
        const anatomy = await firstStep();
        const toSpeed = anatomy.field.problem.grid.dx / anatomy.step.dt;
        return diffusionReport(anatomy).familyCourant.map((c) => ({ c, speed: c * toSpeed }));
      },
    };
  });
}

export type Measured = Awaited<ReturnType<typeof measure>>[number];

const FIGURE = String.raw`(\d+(?:\.\d+)?)`;

function claimsOf(step: CourseStep) {
  const words = [step.text, step.question, step.why].join('\n');
  let unchecked = words;
  let isAnswered = false;
  const find = (phrase: string) => {
    const escaped = phrase.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const found = new RegExp(escaped.replaceAll('#', FIGURE)).exec(words);
    if (!found) throw new Error(`The step does not say “${phrase}”.`);
    const end = found.index + found[0].length;
    // Dollar signs stay, to tell the mathematics from the prose.
    const blank = found[0].replace(/[^$]/g, ' ');
    unchecked = unchecked.slice(0, found.index) + blank + unchecked.slice(end);
    return found.slice(1);
  };
  return {
    /** The step has these words, with the measured figure, rounded, in the place of each #. */
    says(phrase: string, ...measured: number[]) {
      const printed = find(phrase);
      const rounded = measured.map((value, i) => value.toFixed(printed[i].split('.')[1]?.length));
      expect.soft(printed, phrase).toEqual(rounded);
    },
    /** The step has these words, and they are true. */
    holds(phrase: string, isTrue: boolean) {
      find(phrase);
      expect.soft(isTrue, phrase).toBe(true);
    },
    /** This is the choice marked as right, and it is. */
    answer(choice: string, isTrue: boolean) {
      isAnswered = true;
      expect.soft(step.choices[step.answer]).toBe(choice);
      expect.soft(isTrue, choice).toBe(true);
    },
    finish() {
      expect(isAnswered, 'The answer is checked').toBe(true);
      const prose = unchecked.replace(/\$+[^$]*\$+/g, '');
      expect(prose.match(/\b\d[\d.]*/g) ?? [], 'Figures without a check').toEqual([]);
    },
  };
}

type Check = (
  step: Omit<ReturnType<typeof claimsOf>, 'finish'> & {
    /** The runs as the step opens, and after its change. */
    before: Measured[];
    after: Measured[];
    /** Another run of the step's case, for what it invites the student to try. */
    other(run: Run): Promise<Measured>;
  },
) => void | Promise<void>;

/** Checks by lesson and step. */
export type Checks = Record<string, Record<string, Check>>;

/** The only warnings in the course: each is what its step is about. */
const DESERVED: Record<string, { before: string[]; after: string[] }> = {
  'cfl/limit': { before: [], after: ['unstable'] },
  'cfl/beyond': { before: ['unstable'], after: [] },
  'design/stability': { before: [], after: ['unstable'] },
};

/** A run that has broken down says more than its warnings. */
const warningsOf = (runs: Measured[]) =>
  runs.flatMap(({ failure, warnings }) => (failure ? [] : warnings.map(({ kind }) => kind)));

/** One test for each step of the course, which fails if the step has no check. */
export function testCourse(checks: Checks) {
  for (const lesson of LESSONS) {
    for (const step of lesson.steps) {
      test(`${lesson.id}/${step.id}: ${step.title}`, async () => {
        const check = checks[lesson.id]?.[step.id];
        expect(check, 'The step has a check').toBeDefined();
        const key = step.charted?.[0] ?? 'u';
        const claims = claimsOf(step);
        const before = await measure(scenarioOf(step), key);
        const after = await measure(scenarioOf(step, true), key);
        expect({ before: warningsOf(before), after: warningsOf(after) }).toEqual(
          DESERVED[`${lesson.id}/${step.id}`] ?? { before: [], after: [] },
        );
        await check({
          ...claims,
          before,
          after,
          other: async (run) => (await measure({ ...step.scenario, runs: [run] }, key))[0],
        });
        claims.finish();
      });
    }
  }
}

export const near = (value: number, wanted: number, within = 1e-12) =>
  Math.abs(value - wanted) <= within;

export const isBounded = ({ least, peak }: Measured) => least > -1e-12 && peak < 1 + 1e-12;

export const lostPositivity = ({ failure }: Measured) =>
  Boolean(failure?.reason.startsWith('Positivity is lost'));

/** D at the first of the report's Courant numbers that is `c`. */
export async function diffusionAt(run: Measured, c: number) {
  const { x, y } = (await run.scheme()).diffusion;
  return y[x.findIndex((each) => near(each, c, 1e-9))];
}

/** The face at which the values fall through `level` for the last time. */
export function crossing({ x, values }: Pick<Measured, 'x' | 'values'>, level: number) {
  const j = values.findLastIndex((value) => value > level);
  return (x[j] + x[j + 1]) / 2;
}

/** The greatest difference between neighbouring cells. */
export function steepest({ values }: Measured) {
  return Math.max(...values.slice(1).map((value, j) => Math.abs(value - values[j])));
}
