import { type ReactNode, use } from 'react';
import { Chart } from '../../kit/charts/Chart.tsx';
import type { Figure } from '../../kit/charts/plotly.ts';
import { Prose, Tex } from '../../kit/math/Tex.tsx';
import { SharedExhibit, useExhibit } from './exhibits.ts';
import './cards.css';

interface Props {
  title: string;
  figure: Figure;
  summary: string;
  formula?: string;
  /** Our own sentences, with TeX between dollar signs. */
  help?: string;
  source?: string;
  /** Beside the title. */
  controls?: ReactNode;
  /** Under the chart. */
  children?: ReactNode;
}

/** A chart with all that explains it. */
export function Card(props: Props): ReactNode {
  const { title, figure, summary, formula, help, source, controls, children } = props;
  useExhibit(title, use(SharedExhibit));
  return (
    <section className="card">
      <header>
        <h2>{title}</h2>
        {controls}
      </header>
      {formula && <Tex block>{formula}</Tex>}
      <Chart figure={figure} label={title} summary={summary} className="card-chart" />
      {children}
      {(help || source) && (
        <p className="help">
          {help && <Prose>{help}</Prose>} {source && <cite>{source}.</cite>}
        </p>
      )}
    </section>
  );
}
