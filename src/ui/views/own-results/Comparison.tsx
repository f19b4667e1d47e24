import { type ReactNode, useState } from 'react';
import type { Profile } from '../../../scenario/files/csv/read.ts';
import { Swatch } from '../../kit/charts/Swatch.tsx';
import { IconButton } from '../../kit/controls/Button.tsx';
import { SelectField } from '../../kit/controls/Field.tsx';
import { Segmented } from '../../kit/controls/Segmented.tsx';
import { formatCount, formatNumber } from '../../kit/math/format.ts';
import { Sym } from '../../kit/math/Sym.tsx';
import { REFERENCE_NAMES, type Display, useAnswer } from '../../state/display.ts';
import { isMarked } from '../../state/overlay.ts';
import { solver } from '../../state/solution.ts';
import { type Overlay, useExplorer } from '../../state/store.ts';
import { setOverlay } from '../../state/viewing.ts';

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

function Differences({ profile, display }: { profile: Profile; display: Display }): ReactNode {
  const { time, reference } = display.frame;
  const [key, setKey] = useState<string>();
  // Every cell is compared, which is too much work for each frame of an animation.
  const moving = useExplorer(({ playing, dragging }) => playing || dragging);
  const found = useAnswer(moving ? 'moving' : String(time), () =>
    solver.ask('distances', time, profile),
  );
  const variables = display.variables.filter((variable) => variable.key in profile.fields);
  const variable = variables.find((each) => each.key === key) ?? variables[0];
  if (!variable) return <p className="callout warning">This model has none of its columns.</p>;
  if (!found) return <span hidden data-loading />;
  if (found.points < 2) return <p className="callout warning">{found.notes}</p>;
  const rows = display.runs.map(({ label, index }) => ({ label, row: found.runs.at(index) }));
  if (reference) rows.unshift({ label: REFERENCE_NAMES[reference.kind], row: found.reference });
  return (
    <>
      {variables.length > 1 && (
        <Segmented
          label="Compared variable"
          value={variable.key}
          choices={variables.map((each) => ({ value: each.key, name: <Sym>{each.symbol}</Sym> }))}
          onChange={setKey}
        />
      )}
      <table className="table" aria-label="Errors of your results">
        <thead>
          <tr>
            <th scope="col">
              <Sym>{variable.symbol}</Sym> at <i>t</i> = {formatNumber(found.time)} s, against
            </th>
            <th scope="col">L1</th>
            <th scope="col">Largest</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, row }, index) => (
            <tr key={index}>
              <th scope="row">{label}</th>
              <td>{formatNumber(row?.[variable.key]?.l1 ?? NaN)}</td>
              <td>{formatNumber(row?.[variable.key]?.largest ?? NaN)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="help">{found.notes.join(' ')}</p>
    </>
  );
}

/** A user's results against the reference and each run, at the time shown. */
export default function Comparison({
  overlay,
  display,
}: {
  overlay: Overlay;
  display: Display;
}): ReactNode {
  const { name, profiles, chosen, readAt } = overlay;
  const profile = profiles[chosen];
  return (
    <>
      {/* Only a file that was just read scrolls: an embed would take its host page along. */}
      <header key={readAt} ref={readAt === undefined ? undefined : reveal}>
        <h2>Your results</h2>
        <IconButton icon="close" label="Remove your results" onClick={() => setOverlay()} />
      </header>
      <p className="file-name">
        {isMarked(profile) ? (
          <span className="key-point" />
        ) : (
          <Swatch line={{ color: 'currentColor', width: 1.5, dash: 'solid' }} />
        )}{' '}
        {name}, {formatCount(profile.x.length)} points
      </p>
      {profiles.length > 1 && (
        <SelectField
          wide
          name="Profile"
          value={chosen}
          choices={profiles.map(({ label = 'No name' }, value) => ({ value, name: label }))}
          onChange={(index) => setOverlay({ ...overlay, chosen: index })}
        />
      )}
      <Differences key={`${readAt} ${name} ${chosen}`} profile={profile} display={display} />
      <p className="help">{profile.notes.join(' ')}</p>
    </>
  );
}
