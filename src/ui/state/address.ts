/**
 * Keeps the address and the store in step. The app writes `?mode=…#<the state>`, and also reads the
 * short forms `?case=<id>` and `?lesson=<id>&step=<id>`.
 */
import { findPreset } from '../../catalogue/presets/index.ts';
import { ScenarioError } from '../../scenario/format/error.ts';
import { validateScenario } from '../../scenario/schema/validate.ts';
import { notify } from '../kit/notices.ts';
import { type Mode, setMode, useAppearance } from '../kit/theme/appearance.ts';
import { openScenario, same } from './editing.ts';
import { decodeLinkState, encodeLinkState } from './link-state.ts';
import {
  caseOf,
  caseOfPreset,
  type Explorer,
  OPENING,
  type LinkState,
  useExplorer,
} from './store.ts';

/** Safari refuses more than 100 changes of the address in 30 seconds. */
const WRITES_A_SECOND = 3;
/** Firefox refuses an address of more than about a million characters. */
const LONGEST = 1e6;

export const TOO_LARGE = 'This case is too large for a link. Save it as a file to keep it.';

/** The link to the present state, or nothing if that is too large. */
export function linkTo(mode: Mode, linked: LinkState = useExplorer.getState()): string | undefined {
  const url = new URL(location.pathname, location.href);
  if (mode !== 'full') url.searchParams.set('mode', mode);
  url.hash = encodeLinkState(linked);
  return url.href.length > LONGEST ? undefined : url.href;
}

async function stateInAddress(): Promise<LinkState & Pick<Explorer, 'unasked'>> {
  if (location.hash.length > 1) {
    const linked = decodeLinkState(location.hash.slice(1));
    // Our own cases are known to be short.
    const own = findPreset(linked.preset ?? '')?.scenario;
    const isOwn = own && same(validateScenario(own), linked.scenario);
    return { ...linked, unasked: !isOwn };
  }
  const query = new URLSearchParams(location.search);
  const lesson = query.get('lesson');
  if (lesson !== null) {
    const { linkStateOfStep } = await import('./lesson-steps.ts');
    return { ...linkStateOfStep(lesson, query.get('step') ?? undefined), unasked: false };
  }
  const id = query.get('case');
  if (id === null) return { ...OPENING, unasked: false };
  const preset = findPreset(id);
  if (!preset) throw new ScenarioError([], 'It names a case that this release does not have.');
  return { ...OPENING, ...caseOfPreset(preset), view: preset.view ?? OPENING.view, unasked: false };
}

function hasMoved(state: Explorer, old: Explorer): boolean {
  const keys = [...Object.keys(caseOf(state)), 'view', 'lesson', 'pages', 'overlay'];
  // The app picks a subject by itself, which must not replace an address that the user typed.
  return (keys as (keyof LinkState)[]).some((key) => key !== 'subject' && state[key] !== old[key]);
}

/** The state that the address stands for. */
let written = useExplorer.getState();
let recentWrites = 0;
let isReading = false;
let wasTooLarge = false;

function write(state: Explorer, asNewEntry: boolean): void {
  const { mode } = useAppearance.getState();
  const link = linkTo(mode, state);
  written = state;
  if (!link && !wasTooLarge) notify(TOO_LARGE, { tone: 'warning' });
  wasTooLarge = !link;
  if (!link || link === location.href) return;
  try {
    // An embedded app shares its host's history, and must not fill it.
    if (asNewEntry && mode !== 'embed') history.pushState(null, '', link);
    else history.replaceState(null, '', link);
  } catch {
    // The browser rations these calls, and the next change catches up.
  }
}

/** Writes at once, so that a reload loses nothing, unless the second's ration is used up. */
function catchUp(): void {
  const state = useExplorer.getState();
  const isBusy = recentWrites >= WRITES_A_SECOND || state.dragging || state.playing;
  if (isBusy || !hasMoved(state, written)) return;
  write(state, false);
  recentWrites++;
  setTimeout(() => {
    recentWrites--;
    catchUp();
  }, 1000);
}

async function read(): Promise<void> {
  isReading = true;
  const mode = new URLSearchParams(location.search).get('mode');
  setMode(mode === 'embed' || mode === 'present' ? mode : 'full');
  try {
    const { scenario, ...rest } = await stateInAddress();
    const state = useExplorer.getState();
    if (same(scenario, state.scenario)) {
      // Back from another view of the same case keeps what has been solved and laid over it.
      const look = { ...rest, ...caseOf({ ...rest, scenario: state.scenario }) };
      const overlay = rest.overlay ?? state.overlay;
      useExplorer.setState({ ...look, overlay, unasked: state.unasked, dialog: undefined });
    } else openScenario(scenario, rest);
  } catch (error) {
    const reason =
      error instanceof ScenarioError ? error.message : 'Check the connection, and reload.';
    notify(`The link was not opened. ${reason}`, { tone: 'danger' });
  } finally {
    written = useExplorer.getState();
    isReading = false;
  }
}

export async function followAddress(): Promise<void> {
  await read();
  useExplorer.setState({ past: [] });
  window.addEventListener('popstate', read);
  useExplorer.subscribe((state, old) => {
    if (isReading) return;
    if (state.moves === old.moves) return catchUp();
    if (hasMoved(old, written)) write(old, false);
    write(state, true);
  });
  useAppearance.subscribe(({ mode }, old) => {
    if (!isReading && mode !== old.mode) write(useExplorer.getState(), false);
  });
}
