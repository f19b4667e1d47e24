/** Keeps the worker solving what the store asks for, and holds its answers. */
import { create } from 'zustand';
import type { Warning } from '../../numerics/core/warning.ts';
import type { Failure } from '../../numerics/driver/run-plan.ts';
import type { Scenario } from '../../scenario/format/types.ts';
import { SolverClient } from '../../worker/solver/client.ts';
import type { Frame, Outcome, Request, Stage, Update } from '../../worker/solver/protocol.ts';
import { refuse } from './editing.ts';
import { type Case, caseOf, type Explorer, OPENING, timeShown, useExplorer } from './store.ts';

/** A frame with the scenario that it answers, which may be a moment behind the store's. */
export interface Picture {
  scenario: Scenario;
  frame: Frame;
  /** The store's `opened` at the time. */
  opened: number;
  /** The time asked for, if not the end. A frame that is on its way there is earlier. */
  time?: number;
}

export interface Solution {
  picture?: Picture;
  /** `asked` until the worker's first answer; `held` if it would take long and nobody asked. */
  stage: Stage | 'asked' | 'held' | 'crashed';
  fraction: number;
  outcomes: Outcome[];
  offersReference: boolean;
  referenceFailure?: Failure;
  referenceWarnings?: readonly Warning[];
  /** The estimated computing time of a case that is held. */
  seconds?: number;
}

/** A link may compute for this long without asking. */
const UNASKED_SECONDS = 5;
/** A request gets this many milliseconds to answer before the next replaces it. */
const PATIENCE = 120;
/** Curves are thinned to two points for each of this many columns. */
export const COLUMNS = 600;

export const useSolution = create<Solution>(() => ({
  stage: 'asked',
  fraction: 0,
  outcomes: [],
  offersReference: false,
}));

export const solver = new SolverClient(receive);

let asked: Explorer | undefined;
let lastGood: Case = caseOf(OPENING);
let waiting: ReturnType<typeof setTimeout> | undefined;

function requestOf(state: Explorer): Request {
  return {
    scenario: state.scenario,
    time: timeShown(state),
    // With many runs, half the columns keep a full redraw short, and still give a point a pixel.
    pixels: state.scenario.runs.length > 4 ? COLUMNS / 2 : COLUMNS,
    window: state.zoom,
    jump: state.jump,
    mostSeconds: state.unasked ? UNASKED_SECONDS : undefined,
    computeReference: state.computeReference,
  };
}

function isOutdated(): boolean {
  if (!asked) return true;
  const [old, now] = [requestOf(asked), requestOf(useExplorer.getState())];
  return (Object.keys(now) as (keyof Request)[]).some((key) => old[key] !== now[key]);
}

/** Asks for the store's picture, also after a stop or a crash. */
export function solve(): void {
  clearTimeout(waiting);
  waiting = setTimeout(catchUp, PATIENCE);
  asked = useExplorer.getState();
  useSolution.setState({ stage: 'asked' });
  solver.show(requestOf(asked));
}

function catchUp(): void {
  clearTimeout(waiting);
  waiting = undefined;
  if (isOutdated()) solve();
}

function receive(update: Update): void {
  if (!asked) return;
  if (update.type === 'progress') {
    const {
      frame,
      stage,
      fraction,
      outcomes,
      offersReference,
      referenceFailure,
      referenceWarnings,
    } = update;
    const { scenario, opened, time } = asked;
    lastGood = caseOf(asked);
    useSolution.setState({
      stage,
      fraction,
      outcomes,
      offersReference,
      referenceFailure,
      referenceWarnings,
    });
    if (frame) useSolution.setState({ picture: { scenario, frame, opened, time } });
  } else if (update.type === 'held') {
    useSolution.setState({ stage: 'held', seconds: update.seconds, picture: undefined });
  } else if (update.type === 'invalid') {
    useSolution.setState({ stage: 'stopped' });
    if (!isOutdated()) refuse(update, lastGood);
  } else {
    useSolution.setState({ stage: 'crashed' });
    useExplorer.setState({ playing: false });
  }
  catchUp();
}

/** Whether the picture is the one asked for, though the runs may be going on beyond it. */
export function hasPicture({ stage }: Solution): boolean {
  return stage === 'finishing' || stage === 'refining' || stage === 'done';
}

export function startSolving(): void {
  solve();
  useExplorer.subscribe((state) => {
    // Under a drag, each request would cancel the last, and no picture would ever come.
    if (isOutdated() && !(state.dragging && waiting)) solve();
  });
}
