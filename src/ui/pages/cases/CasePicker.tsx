import { lazy, type ReactNode, useState } from 'react';
import { create } from 'zustand';
import { searchPresets } from '../../../catalogue/gallery/search.ts';
import { countCases, type Shelf, SHELVES, START } from '../../../catalogue/gallery/shelves.ts';
import { PRESETS } from '../../../catalogue/presets/index.ts';
import type { Preset } from '../../../catalogue/presets/preset.ts';
import { Dialog } from '../../kit/controls/Dialog.tsx';
import { Segmented } from '../../kit/controls/Segmented.tsx';
import { Deferred } from '../../state/Deferred.tsx';
import { openPreset } from '../../state/editing.ts';
import { CaseCards } from './CaseCards.tsx';
import './case-picker.css';

const OwnCases = lazy(() => import('./OwnCases.tsx'));

function choice(
  name: string,
  value: readonly Shelf[],
  count?: number,
): { value: readonly Shelf[]; name: ReactNode } {
  return {
    value,
    name: (
      <>
        {name} <span className="case-count">{count}</span>
      </>
    ),
  };
}

const CHOICES = [
  choice(START.name, [START]),
  ...SHELVES.map((shelf) => choice(shelf.name, [shelf], countCases(shelf))),
  choice('All cases', SHELVES, PRESETS.length),
];

/** The dialog opens again where it was left, until the page is reloaded. */
const useBrowsed = create(() => ({ shelves: CHOICES[0].value }));

function open(preset: Preset): void {
  openPreset(preset, { lesson: undefined });
}

function tally({ length }: Preset[]): string {
  return length > 1 ? `${length} cases match.` : `${length ? 'One' : 'No'} case matches.`;
}

export default function CasePicker({ onClose }: { onClose(): void }): ReactNode {
  const [query, setQuery] = useState('');
  const { shelves } = useBrowsed();
  const found = query.trim() ? searchPresets(query) : undefined;
  return (
    <Dialog title="Cases" wide onClose={onClose}>
      <div className="case-picker">
        <input
          className="input"
          type="search"
          aria-label="Search the cases"
          placeholder="Search: entropy, shallow water, CFL, Toro…"
          // On a phone the keyboard would cover the cases.
          autoFocus={matchMedia('(pointer: fine)').matches}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || !found?.length) return;
            event.preventDefault();
            open(found[0]);
          }}
        />
        <Segmented
          label="Kind of case"
          value={found ? undefined : shelves}
          choices={CHOICES}
          onChange={(chosen) => {
            setQuery('');
            useBrowsed.setState({ shelves: chosen });
          }}
        />
        {/* A new key starts each list at its top. */}
        <div
          key={found ? 'found' : shelves.map(({ name }) => name).join()}
          className="case-shelves stack"
        >
          {found ? (
            <CaseCards presets={found} onOpen={open} />
          ) : (
            <>
              {shelves.map(({ name, parents }) => (
                <section key={name}>
                  <h3 className={shelves.length > 1 ? undefined : 'visually-hidden'}>{name}</h3>
                  <CaseCards presets={parents} folding onOpen={open} />
                </section>
              ))}
              <Deferred name="Your cases">
                <OwnCases />
              </Deferred>
            </>
          )}
        </div>
        <p className={found?.length === 0 ? 'help case-none' : 'visually-hidden'} role="status">
          {found && tally(found)}
        </p>
      </div>
    </Dialog>
  );
}
