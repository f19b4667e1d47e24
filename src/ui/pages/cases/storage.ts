/**
 * Cases saved in the browser. Each save writes a key of its own and no key is ever rewritten, so
 * tabs cannot overwrite each other, and one damaged case harms no other.
 */
import * as v from 'valibot';
import { ScenarioError } from '../../../scenario/format/error.ts';
import { validateScenario } from '../../../scenario/schema/validate.ts';
import { newKey, setStored, storedUnder } from '../../kit/storage.ts';
import type { LinkState } from '../../state/store.ts';
import { STORED_OVERLAY, storedOverlay } from '../../state/stored-overlay.ts';

const PREFIX = 'lts-explorer.case.';

type Kept = Pick<LinkState, 'scenario' | 'charted' | 'subject' | 'overlay'>;

/** The stored format. The case's name is its scenario's title. */
export interface SavedCase extends Kept {
  version: 1;
  /** In ISO 8601. */
  saved: string;
}

export type Entry = { key: string; text: string } & (
  { content: SavedCase; fault?: undefined } | { content?: undefined; fault: string }
);

const DAMAGED = 'A saved case is damaged.';

export function readEntry(key: string, text: string): Entry {
  try {
    const { version, saved, scenario, charted, subject, overlay } = JSON.parse(text);
    if (version > 1) return { key, text, fault: 'A case was saved by a newer release.' };
    if (version !== 1 || Number.isNaN(Date.parse(saved))) return { key, text, fault: DAMAGED };
    const content: SavedCase = {
      version,
      saved: new Date(saved).toISOString(),
      scenario: validateScenario(scenario),
      charted: Array.isArray(charted) ? charted.map(String) : undefined,
      subject: Number.isInteger(subject) ? subject : undefined,
      overlay: v.parse(v.optional(STORED_OVERLAY), overlay),
    };
    return { key, text, content };
  } catch (error) {
    const cause = error instanceof ScenarioError ? ` ${error.message}` : '';
    return { key, text, fault: DAMAGED + cause };
  }
}

/** The newest first, or nothing where the browser forbids storage. */
export function listEntries(): Entry[] | undefined {
  return storedUnder(PREFIX)
    ?.map(([key, text]) => readEntry(key, text))
    .sort((a, b) => (b.content?.saved ?? '').localeCompare(a.content?.saved ?? ''));
}

export function newEntry(kept: Kept): Entry {
  const content: SavedCase = { version: 1, saved: new Date().toISOString(), ...kept };
  const text = JSON.stringify({ ...content, overlay: storedOverlay(kept.overlay) });
  return { key: newKey(PREFIX), text, content };
}

/** Gives the reason if the browser refuses. */
export function storeEntry({ key, text }: Entry): string | undefined {
  return setStored(key, text);
}

export function removeEntry({ key }: Entry): string | undefined {
  return setStored(key);
}
