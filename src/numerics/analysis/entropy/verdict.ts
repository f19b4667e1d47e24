import type { Problem } from '../../core/problem.ts';
import { Breakdown } from '../../core/stepper.ts';
import type { RunPlan } from '../../driver/run-plan.ts';
import { Simulation } from '../../driver/simulation.ts';
import type { ConservationLaw } from '../../engine/conservation-law.ts';
import type { Model } from '../../engine/setup.ts';
import { explainJumps, explainNone, explainViolation, UNDECIDED } from './reasons.ts';
import { type EntropyVerdict, wholeCourant } from './report.ts';
import { type Rise, survey } from './survey.ts';
import {
  affordableFactor,
  attempt,
  type Ending,
  MOST,
  OverBudget,
  type Rerun,
  type Trial,
  trialOf,
  Unsound,
} from './trial.ts';

export { endingOf } from './trial.ts';

/** The same run on a grid with `factor` times the cells, at the same Courant number. */
type Refine = (factor: number) => RunPlan;

/** The coarser of the two grids: on fewer cells or steps, staircases and jumps look alike. */
const WANTED = { cells: 1600, steps: 40 };
const FEWEST_CELLS = 400;
const REFINEMENT = 4;

/**
 * What a rise must reach: its size, as a share of the characteristic speed's range, and the share
 * of it that the finer grid keeps. A jump keeps all, a fan ¼, and a smeared step ½.
 */
const AT_WHOLE = { doubtful: { size: 0.01, kept: 0.55 }, clear: { size: 0.03, kept: 0.62 } };
/** Away from whole Courant numbers, small rises are mostly the wiggles that shocks shed. */
const ELSEWHERE = { doubtful: { size: 0.03, kept: 0.85 }, clear: { size: 0.1, kept: 0.62 } };
/** In the time that there was, a fan must have opened by this many cells to differ from a jump. */
const OPENING = 8;
/** Across a cell, the characteristics of a fan part at 2Δx/t. A rise of this many Δx/t is no fan. */
const STEEP = 5;
/** A rise of this share of the range is plain to see on the chart. */
const PLAIN = 0.1;

/** What refinement says, before the run's own curve has its word. */
type Outlook = Omit<EntropyVerdict, 'jumps'>;

/** What the run itself tells. */
interface Known {
  own?: Trial;
  /** The steps that the first one's size foretells, and those that were taken. */
  steps: number;
  taken: number;
  leastSpread: number;
}

/**
 * Looks for expansion shocks in a run's solution at its end time. The size of a jump does not tell
 * one from a harmless staircase, but refinement does. Yields often, so that it can be dropped.
 */
export async function* judgeEntropy(
  { plan, model: { law } }: { plan: RunPlan; model: Model },
  ending: Ending,
  refine: Refine,
): AsyncGenerator<void, EntropyVerdict> {
  const alone = (outlook: Outlook): EntropyVerdict => ({ ...outlook, jumps: [] });
  if (!law) return alone(undecided(UNDECIDED.noWaves));
  if (ending.failure) return alone(undecided(UNDECIDED.failed));
  if (ending.hasExploded) return alone(undecided(UNDECIDED.exploded));
  const { problem } = plan;
  let plain: number[] = [];
  let outlook: Outlook;
  try {
    const start = await Simulation.start(plan);
    const first = start.proposeStep();
    const own = problem.grid.cells <= MOST.cells ? trialOf(law, problem, ending) : undefined;
    if (own?.spread === 0) return alone(verdictOfNone(law, 'parallel'));
    // What is left when the waves have gone is no measure of them.
    const initial = survey(law, problem, start.stepper.fields(), 0, 0).spread;
    const leastSpread = Math.max(initial / 10, 1e-5 * first.speed);
    if (own) plain = plainJumps(own, Math.max(own.spread, leastSpread), problem.endTime);
    const steps = Math.max(1, problem.endTime / first.dt);
    outlook = yield* onFinerGrids(law, problem, refine, {
      own,
      steps,
      taken: ending.clock.steps,
      leastSpread,
    });
  } catch (error) {
    if (error instanceof OverBudget) outlook = undecided(UNDECIDED.tooLong);
    else if (error instanceof Unsound || error instanceof Breakdown) {
      outlook = undecided(UNDECIDED.failedWhenRefined);
    } else throw error;
  }
  const jumps = plain.filter((x) => !outlook.shocks.some((shock) => shock.x === x));
  return { ...outlook, jumps, reason: explainJumps(jumps, outlook) };
}

async function* onFinerGrids(
  law: ConservationLaw,
  problem: Problem,
  refine: Refine,
  { own, steps, taken, leastSpread }: Known,
): AsyncGenerator<void, Outlook> {
  const { cells } = problem.grid;
  const wanted = Math.ceil(Math.max(WANTED.cells / cells, WANTED.steps / steps));
  // A trial may take twice the steps that were foretold, but some waves speed up far more.
  const most = affordableFactor(law, cells, Math.max(steps, taken / 2)) / REFINEMENT;
  const factor = Math.min(wanted, most >= 1 ? Math.floor(most) : 1 / Math.ceil(1 / most));
  if (factor * cells < FEWEST_CELLS) return undecided(UNDECIDED.tooLong);
  const coarse = factor === 1 && own ? own : yield* attempt(law, refine(factor));
  const spread = Math.max(coarse.spread, leastSpread);
  if (largest(coarse.rises) < AT_WHOLE.doubtful.size * spread) return verdictOfNone(law, 'smooth');
  const fine = yield* attempt(law, refine(factor * REFINEMENT));
  return compare(law, problem, { own, coarse, fine }, spread);
}

export async function entropyVerdict(
  ...subject: Parameters<typeof judgeEntropy>
): Promise<EntropyVerdict> {
  const judging = judgeEntropy(...subject);
  for (;;) {
    const { done, value } = await judging.next();
    if (done) return value;
  }
}

function compare(
  law: ConservationLaw,
  { endTime }: Problem,
  { own, coarse, fine }: { own?: Trial; coarse: Trial; fine: Rerun },
  spread: number,
): Outlook {
  const radius = coarse.dx * Math.max(coarse.cells / 50, 4 * coarse.courant + 4);
  const isNear = (one: Rise, other: Rise): boolean =>
    one.family === other.family && Math.abs(one.x - other.x) <= radius;
  const reaches = (rise: Rise, level: 'doubtful' | 'clear'): boolean => {
    const nearby = largest(coarse.rises.filter((other) => isNear(rise, other)));
    const kept = rise.parting / (nearby >= rise.parting / 2 ? nearby : largest(coarse.rises));
    const isWhole = wholeCourant(rise.speed * fine.ratio) !== undefined;
    const least = (isWhole ? AT_WHOLE : ELSEWHERE)[level];
    return rise.parting >= least.size * spread && kept >= least.kept;
  };
  const suspects = fine.rises.filter((rise) => reaches(rise, 'doubtful') || reaches(rise, 'clear'));
  if (suspects.length === 0) return verdictOfNone(law, 'fading');
  const opened = suspects.filter(({ parting }) => parting * endTime >= OPENING * fine.dx);
  if (opened.length === 0) return undecided(UNDECIDED.tooEarly);
  const jumps = opened.filter((rise) => reaches(rise, 'clear'));
  if (jumps.length === 0) return undecided(UNDECIDED.tooClose);

  const pairs = jumps
    .sort((a, b) => a.parting - b.parting)
    .flatMap((jump) => {
      const mark = own ? counterpart(jump, own, endTime) : jump;
      return mark ? [{ jump, mark }] : [];
    });
  const matched = pairs.filter(
    ({ jump, mark }) => isNear(jump, mark) && mark.parting >= jump.parting / 2,
  );
  // The finer grid knows a jump's speed better. The largest has the last word on a shared mark.
  const courants = new Map(
    matched.length > 0
      ? matched.map(({ jump, mark }) => [mark, jump.speed * fine.ratio])
      : pairs.map(({ mark }) => [mark, mark.speed * fine.ratio]),
  );
  if (courants.size === 0) return undecided(UNDECIDED.onlyWhenRefined);
  const shocks = Array.from(courants, ([{ x, family, parting }, courant]) => {
    return { x, family, courant, size: Math.min(1, parting / spread) };
  }).sort((a, b) => a.x - b.x);
  return { finding: 'violation', shocks, reason: explainViolation(shocks, fine.cells) };
}

/** The nearest rise on the run's own curve that is comparable, or far steeper than any fan. */
function counterpart(jump: Rise, own: Trial, time: number): Rise | undefined {
  const least = Math.min(jump.parting / 2, (STEEP * own.dx) / time);
  const distance = ({ x }: Rise): number => Math.abs(x - jump.x);
  return own.rises
    .filter(({ family, parting }) => family === jump.family && parting >= least)
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** Where the run's own curve has a rise that is plain to see, and far steeper than any fan. */
function plainJumps({ rises, dx }: Trial, spread: number, time: number): number[] {
  const least = Math.max(PLAIN * spread, (STEEP * dx) / time);
  // After a few huge steps, shocks and contacts are impure, and hold a little of a rise too.
  const places = rises
    .filter(({ parting, share }) => parting >= least && share > 0.5)
    .map(({ x }) => x);
  return [...new Set(places)].sort((a, b) => a - b);
}

function largest(rises: Rise[]): number {
  return rises.reduce((most, { parting }) => Math.max(most, parting), 0);
}

function verdictOfNone(law: ConservationLaw, why: Parameters<typeof explainNone>[0]): Outlook {
  return { finding: 'none', shocks: [], reason: explainNone(why, law) };
}

function undecided(reason: string): Outlook {
  return { finding: 'unknown', shocks: [], reason };
}
