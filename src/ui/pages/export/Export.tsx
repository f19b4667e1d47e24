import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { citation } from '../../../catalogue/sources/citations.ts';
import { worksFor } from '../../../catalogue/sources/works.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { Copyable } from '../../kit/controls/Copyable.tsx';
import { Dialog } from '../../kit/controls/Dialog.tsx';
import { SelectField } from '../../kit/controls/Field.tsx';
import { formatNumber } from '../../kit/math/format.ts';
import { type Display, useDisplay } from '../../state/display.ts';
import { pause } from '../../state/playback.ts';
import { bibtex } from './bibtex.ts';
import { exportables } from './plates.ts';
import { pngOf, sheetOf } from './sheet.ts';
import { frameCsv, historyCsv } from './tables.ts';
import { type Task, useExport } from './task.ts';
import './export.css';

function Files({ display }: { display: Display }): ReactNode {
  const { job, start, cancel } = useExport();
  const [chosen, setChosen] = useState(0);
  const charts = useMemo(() => exportables(display), [display]);
  const chart = charts[chosen] ?? charts[0];
  const title = display.scenario.title ?? 'case';
  const offer = (
    label: string,
    what: string,
    suffix: string,
    make: (task: Task) => Promise<Blob>,
  ): ReactNode => (
    <Button icon="download" onClick={() => start(what, `${title.slice(0, 36)} ${suffix}`, make)}>
      {label}
    </Button>
  );
  return (
    <>
      <section className="export">
        <h3>Figure</h3>
        <p className="help">On white, with its title, legend and parameters.</p>
        <div className="row">
          <SelectField
            name="Chart"
            value={chosen}
            choices={charts.map(({ name }, value) => ({ value, name }))}
            onChange={setChosen}
          />
          <div className="formats">
            {offer('SVG', 'figure', chart.name, async () => {
              const { svg } = await sheetOf(chart.plate());
              return new Blob([svg], { type: 'image/svg+xml' });
            })}
            {offer('PNG', 'figure', chart.name, async () => pngOf(await sheetOf(chart.plate())))}
          </div>
        </div>
      </section>
      <section className="export">
        <h3>Numbers</h3>
        <p className="help">CSV of the runs in view: every cell and variable, at full precision.</p>
        <div className="row">
          {offer(
            `This frame, t = ${formatNumber(display.frame.time)} s`,
            'table',
            'frame',
            (task) => frameCsv(display, task),
          )}
          {offer('Whole history', 'table', 'history', (task) => historyCsv(display, task))}
        </div>
      </section>
      <section className="export">
        <h3>Animation</h3>
        <p className="help">The solution from start to end, in six seconds.</p>
        <div className="row">
          {offer('Video', 'video', '', async (task) =>
            (await import('./video.ts')).videoOf(display, task),
          )}
        </div>
      </section>
      <div className="export-progress" role="status">
        {job && (
          <>
            Making the {job.what}…
            <progress aria-label="Progress" value={job.fraction} />
            <Button onClick={cancel}>Cancel</Button>
          </>
        )}
      </div>
    </>
  );
}

function Citations({ display: { scenario, runs } }: { display: Display }): ReactNode {
  const works = worksFor(
    scenario,
    runs.map(({ run }) => run),
  );
  if (works.length === 0) return null;
  return (
    <div className="citations stack">
      <Copyable
        name="Citation"
        note="The papers of the schemes in view."
        text={works.map(citation).join('\n')}
      />
      <Copyable
        name="BibTeX entries"
        note="The same, for a .bib file."
        text={works.map(bibtex).join('\n\n')}
      />
    </div>
  );
}

export default function Export({ onClose }: { onClose(): void }): ReactNode {
  const display = useDisplay();
  useEffect(pause, []);
  return (
    <Dialog title="Export" onClose={onClose}>
      {display ? (
        <>
          <Files display={display} />
          <Citations display={display} />
        </>
      ) : (
        <p className="callout">There is nothing to export until the case is solved.</p>
      )}
    </Dialog>
  );
}
