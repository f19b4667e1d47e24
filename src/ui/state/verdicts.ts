/** The verdicts on the runs in the picture, which the worker finds once it has nothing else to do. */
import { create } from 'zustand';
import { hasVerdict } from '../../numerics/analysis/entropy/reasons.ts';
import type { EntropyVerdict } from '../../numerics/analysis/entropy/report.ts';
import { modelOf } from '../../scenario/format/settings.ts';
import type { Scenario } from '../../scenario/format/types.ts';
import { solver, useSolution } from './solution.ts';
import { useExplorer } from './store.ts';
import { useIsWithheld } from './withheld.ts';

type ByRun = Readonly<Record<number, EntropyVerdict | undefined>>;

interface Verdicts {
  /** What the verdicts are about. */
  scenario?: Scenario;
  byRun: ByRun;
}

const NONE: ByRun = {};
/** Milliseconds of rest before the work starts, so that a held arrow key does not start it. */
const REST = 150;

const useStore = create<Verdicts>(() => ({ byRun: NONE }));

export function useVerdicts(): ByRun {
  const scenario = useSolution(({ picture }) => picture?.scenario);
  const isWithheld = useIsWithheld();
  return useStore((store) => (store.scenario === scenario && !isWithheld ? store.byRun : NONE));
}

export function useHasVerdict(): boolean {
  return useSolution(
    ({ picture }) => !!picture && hasVerdict(modelOf(picture.scenario).description),
  );
}

export function chooseSubject(subject: number): void {
  useExplorer.setState({ subject });
}

function known(scenario: Scenario): ByRun {
  const store = useStore.getState();
  return store.scenario === scenario ? store.byRun : NONE;
}

/** The first run found at fault becomes the subject, and stays so when it is cured. */
function findSubject(): void {
  const { scenario, subject, hidden } = useExplorer.getState();
  if (subject !== undefined) return;
  const faulty = [...scenario.runs.keys()].find((run) => {
    const { shocks = [], jumps = [] } = known(scenario)[run] ?? {};
    return !hidden.includes(run) && shocks.length + jumps.length > 0;
  });
  if (faulty !== undefined) chooseSubject(faulty);
}

/** Judges the visible runs one by one, the subject first, until the returned function is called. */
export function startJudging(): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let pending: Scenario | undefined;

  async function judgeNext(): Promise<void> {
    findSubject();
    const { picture, stage } = useSolution.getState();
    const { dragging, hidden, subject = 0 } = useExplorer.getState();
    if (!picture || stage !== 'done' || dragging || pending === picture.scenario) return;
    const { scenario } = picture;
    const index = [subject, ...scenario.runs.keys()].find(
      (run) => run in scenario.runs && !hidden.includes(run) && !known(scenario)[run],
    );
    if (index === undefined) return;
    pending = scenario;
    const verdict = await solver.ask('verdict', index);
    if (pending === scenario) pending = undefined;
    if (!verdict || useSolution.getState().picture?.scenario !== scenario) return;
    useStore.setState({ scenario, byRun: { ...known(scenario), [index]: verdict } });
    await judgeNext();
  }

  function wait(): void {
    clearTimeout(timer);
    timer = setTimeout(() => void judgeNext(), REST);
  }

  const subscriptions = [useSolution.subscribe(wait), useExplorer.subscribe(wait)];
  wait();
  return () => {
    clearTimeout(timer);
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
