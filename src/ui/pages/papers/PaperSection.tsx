import { type ReactNode, useEffect, useMemo } from 'react';
import { TABLES } from '../../../catalogue/papers/index.ts';
import { PRESETS } from '../../../catalogue/presets/index.ts';
import type { PaperFigure, Preset } from '../../../catalogue/presets/preset.ts';
import { citation, type Paper } from '../../../catalogue/sources/citations.ts';
import { defaultStudy } from '../../../scenario/studies/study.ts';
import { openPreset } from '../../state/editing.ts';
import { useExplorer } from '../../state/store.ts';
import { writeChoice } from '../studies/choice.ts';
import { PaperTable } from './PaperTable.tsx';
import { runRows } from './progress.ts';
import { Tally } from './Tally.tsx';

function openFigure(preset: Preset, { study, grids }: PaperFigure): void {
  if (!study) return openPreset(preset, { view: preset.view ?? 'solution' });
  const studies = writeChoice({
    ...defaultStudy(study),
    values: grids,
    variable: preset.charted?.[0],
  });
  openPreset(preset, { view: 'studies', pages: { ...useExplorer.getState().pages, studies } });
}

export function PaperSection({ paper }: { paper: Paper }): ReactNode {
  const tables = useMemo(() => TABLES.filter((table) => table.paper === paper.id), [paper]);
  useEffect(
    () => runRows(tables.flatMap(({ rows }) => rows).filter(({ slow }) => !slow)),
    [tables],
  );

  const figures = PRESETS.flatMap((preset) =>
    (preset.figures ?? []).map((figure) => ({ figure, preset })),
  )
    .filter(({ figure }) => figure.paper === paper.id)
    .sort((a, b) => a.figure.number.localeCompare(b.figure.number, 'en', { numeric: true }));
  return (
    <section className="paper" aria-label={paper.name}>
      <p>{citation(paper)}</p>
      <section className="stack">
        <h3>Figures</h3>
        <ul className="figures">
          {figures.map(({ figure, preset }) => (
            <li key={`${figure.number} ${preset.id}`}>
              <button type="button" onClick={() => openFigure(preset, figure)}>
                <strong>Figure {figure.number}</strong> {figure.shows}
              </button>
            </li>
          ))}
        </ul>
      </section>
      <Tally rows={tables.flatMap(({ rows }) => rows)} />
      {tables.map((table) => (
        <PaperTable key={table.id} table={table} />
      ))}
    </section>
  );
}
