/** The ways in which the scenario changes. Each can be undone. */
import type { Preset } from '../../catalogue/presets/preset.ts';
import { type Path, ScenarioError } from '../../scenario/format/error.ts';
import type { Scenario } from '../../scenario/format/types.ts';
import { validateScenario } from '../../scenario/schema/validate.ts';
import { valueAt, withValue } from './paths.ts';
import {
  type Case,
  caseOf,
  caseOfPreset,
  edited,
  type Explorer,
  type LinkState,
  type DraftError,
  useExplorer,
} from './store.ts';

const { getState, setState } = useExplorer;

const UNDO_DEPTH = 100;
/** Edits of one control that follow each other within this many milliseconds are undone as one. */
const PAUSE = 700;

let lastEdit: { gesture?: string; at: number } = { at: 0 };

function remembering(state: Explorer, gesture?: string): Pick<Explorer, 'past' | 'future'> {
  const continues =
    gesture !== undefined &&
    gesture === lastEdit.gesture &&
    (state.dragging || performance.now() - lastEdit.at < PAUSE);
  lastEdit = { gesture, at: performance.now() };
  const past = continues ? state.past : [...state.past, caseOf(state)].slice(-UNDO_DEPTH);
  return { past, future: [] };
}

export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Takes on a valid scenario, and drops what spoke only of the last one. */
function accept(scenario: Scenario, gesture?: string): void {
  const state = getState();
  const old = state.scenario;
  if (same(scenario, old)) return setState({ draft: undefined });
  const sameModel = scenario.model.type === old.model.type;
  setState({
    ...remembering(state, gesture),
    scenario,
    draft: undefined,
    charted: sameModel ? state.charted : undefined,
    zoom: same(scenario.domain, old.domain) ? state.zoom : undefined,
    jump: same(scenario.domain, old.domain) ? state.jump : undefined,
    subject: scenario.runs.length === old.runs.length ? state.subject : undefined,
    hidden: state.hidden.filter((index) => index < scenario.runs.length),
  });
}

function check(scenario: Scenario): Scenario | ScenarioError {
  try {
    return validateScenario(scenario);
  } catch (error) {
    if (error instanceof ScenarioError) return error;
    throw error;
  }
}

/**
 * Changes the scenario. A result that is not valid becomes the draft, and the picture stays.
 * `gesture` names a control whose quick changes are undone together.
 */
export function edit(change: (scenario: Scenario) => Scenario, gesture?: string): void {
  const state = getState();
  const { draft } = state;
  const scenario = change(edited(state));
  // A bad field elsewhere does not freeze a slider: it moves the draft and the picture alike.
  const faulty = (source: Scenario): unknown => valueAt(source, draft?.problem.path ?? []);
  if (draft && gesture && same(faulty(scenario), faulty(draft.scenario))) {
    const beside = check(change(state.scenario));
    if (!(beside instanceof ScenarioError)) accept(beside, gesture);
    // Where the two now agree, the fault was the slider's own last value.
    if (beside instanceof ScenarioError || !same(beside, check(scenario)))
      setState({ draft: { ...draft, scenario } });
    return;
  }
  const result = check(scenario);
  if (result instanceof ScenarioError) setState({ draft: { scenario, problem: result } });
  else accept(result, gesture);
}

export function setValue(path: Path, value: unknown): void {
  edit((scenario) => withValue(scenario, path, value));
}

export function discardDraft(): void {
  setState({ draft: undefined });
}

/** For a fault that shows only on the grid: the scenario becomes the draft, over the last good case. */
export function refuse(problem: DraftError, lastGood: Case): void {
  const { scenario, past } = getState();
  setState({
    ...lastGood,
    draft: { scenario, problem },
    past: past.at(-1)?.scenario === lastGood.scenario ? past.slice(0, -1) : past,
    playing: false,
  });
}

function arriving(next: Case): Partial<Explorer> {
  return { ...next, draft: undefined, playing: false, computeReference: false };
}

/**
 * Opens another case, as a step that Back retraces. What `how` leaves out of the case is reset, and
 * the view and the lesson stay. Throws a `ScenarioError` if the scenario is not valid.
 */
export function openScenario(
  scenario: Scenario,
  how: Partial<Omit<LinkState, 'scenario'> & Pick<Explorer, 'unasked'>> = {},
): void {
  const next = caseOf({ ...how, scenario: validateScenario(scenario) });
  setState((state) => ({
    unasked: false,
    overlay: undefined,
    ...how,
    ...arriving(next),
    ...remembering(state),
    dialog: undefined,
    moves: state.moves + 1,
    opened: state.opened + 1,
  }));
}

export function openPreset(preset: Preset, how: Partial<Omit<LinkState, 'scenario'>> = {}): void {
  openScenario(preset.scenario, {
    ...caseOfPreset(preset),
    view: preset.view ?? 'solution',
    ...how,
  });
}

export function undo(): void {
  const state = getState();
  const previous = state.past.at(-1);
  lastEdit = { at: 0 };
  if (state.draft) return discardDraft();
  if (!previous) return;
  const future = [...state.future, caseOf(state)];
  setState({ ...arriving(previous), past: state.past.slice(0, -1), future });
}

export function redo(): void {
  const state = getState();
  const next = state.future.at(-1);
  if (!next) return;
  const past = [...state.past, caseOf(state)];
  setState({ ...arriving(next), past, future: state.future.slice(0, -1) });
}

/** Holds the axes still, and makes one undo step of the edits, until the pointer lifts. */
export function beginDrag(): void {
  lastEdit = { at: 0 };
  setState({ dragging: true });
  const lifted = new AbortController();
  for (const type of ['pointerup', 'pointercancel', 'blur']) {
    const end = (): void => {
      lifted.abort();
      setState({ dragging: false });
    };
    window.addEventListener(type, end, { signal: lifted.signal });
  }
}
