import { type ReactNode, useEffect, useRef } from 'react';
import { PAPERS } from '../../../catalogue/sources/citations.ts';
import { usePageState } from '../../state/viewing.ts';
import { PaperSection } from './PaperSection.tsx';
import { stopRows } from './progress.ts';
import './papers.css';

/** "The papers, live": each paper's figures as presets, and its tables recomputed. */
export default function Papers(): ReactNode {
  const [chosen, choose] = usePageState('papers');
  const paper = PAPERS.find(({ id }) => id === chosen) ?? PAPERS[0];

  const top = useRef<HTMLElement>(null);
  const show = (id: string): void => {
    choose(id);
    top.current?.scrollIntoView({ block: 'nearest' });
  };

  useEffect(() => stopRows, []);

  return (
    <div className="papers">
      <header ref={top} className="stack">
        <h2>The papers, live</h2>
        <p>
          Seven papers, recomputed in this browser. Under each of our values stands what it is held
          to: a number <em>printed</em> in the paper, something <em>stated</em> there in words, a
          number printed <em>elsewhere</em>, or that of a second implementation (<em>2nd code</em>).
          Only the first two count for the paper. Click a figure or a row to open it in the
          explorer. Slow rows wait for you to run them; on the finest grids they take minutes.
        </p>
      </header>
      <nav aria-label="Papers">
        {PAPERS.map(({ id, name, authors, year }) => (
          <button key={id} type="button" aria-current={id === paper.id} onClick={() => show(id)}>
            {name}{' '}
            <span className="help">
              {authors[0].split(' ').at(-1)}
              {authors.length > 1 && ' et al.'} {year}
            </span>
          </button>
        ))}
      </nav>
      <PaperSection key={paper.id} paper={paper} />
    </div>
  );
}
