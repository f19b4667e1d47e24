import { lazy, type ReactNode, useState } from 'react';
import { PRESETS } from '../../../catalogue/presets/index.ts';
import { type Preset, PRESET_GROUPS } from '../../../catalogue/presets/preset.ts';
import { Dialog } from '../../kit/controls/Dialog.tsx';
import { Segmented } from '../../kit/controls/Segmented.tsx';
import { Deferred } from '../../state/Deferred.tsx';
import { openPreset } from '../../state/editing.ts';
import { useExplorer } from '../../state/store.ts';
import './case-picker.css';

const OwnCases = lazy(() => import('./OwnCases.tsx'));

/** Without case or accents, and with CO₂ as co2. */
function searchable(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').replace(/[–’]/g, ' ').toLowerCase();
}

function matches({ id, group, lookFor, source, scenario }: Preset, query: string): boolean {
  const text = searchable([id, group, scenario.title, lookFor, source].join(' '));
  return searchable(query)
    .split(/[\s'-]+/)
    .every((word) => text.includes(word));
}

function open(preset: Preset): void {
  openPreset(preset, { lesson: undefined });
}

export default function CasePicker({ onClose }: { onClose(): void }): ReactNode {
  const [query, setQuery] = useState('');
  const [only, setOnly] = useState<string>();
  const current = useExplorer((state) => state.preset);
  const found = PRESETS.filter(
    (preset) => matches(preset, query) && (!only || preset.group === only),
  );
  const groups = PRESET_GROUPS.filter((group) => PRESETS.some((preset) => preset.group === group));
  return (
    <Dialog title="Cases" wide onClose={onClose}>
      <input
        className="input"
        type="search"
        aria-label="Search the cases"
        placeholder="Search: faucet, entropy, Toro…"
        // On a phone the keyboard would cover the cases.
        autoFocus={matchMedia('(pointer: fine)').matches}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || found.length === 0) return;
          event.preventDefault();
          open(
            found.find(({ scenario }) => searchable(scenario.title).includes(searchable(query))) ??
              found[0],
          );
        }}
      />
      <Segmented
        label="Kind of case"
        value={only}
        choices={[
          { value: undefined, name: 'All' },
          ...groups.map((name) => ({ value: name, name })),
        ]}
        onChange={setOnly}
      />
      <div hidden={Boolean(query || only)}>
        <Deferred name="Your cases">
          <OwnCases />
        </Deferred>
      </div>
      {groups.map((group) => {
        const presets = found.filter((preset) => preset.group === group);
        if (presets.length === 0) return null;
        return (
          <section key={group} className="case-group">
            <h3>{group}</h3>
            <ul>
              {presets.map((preset) => (
                <li key={preset.id}>
                  <button
                    type="button"
                    aria-label={preset.scenario.title}
                    aria-description={preset.lookFor}
                    aria-current={preset.id === current}
                    onClick={() => open(preset)}
                  >
                    <b>{preset.scenario.title}</b>
                    <span className="help">{preset.lookFor}</span>
                  </button>
                </li>
              ))}
            </ul>
          </section>
        );
      })}
      <p className="help" role="status">
        {found.length === 0 && 'No case matches.'}
      </p>
    </Dialog>
  );
}
