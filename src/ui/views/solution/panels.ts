import { createContext, useContext } from 'react';
import type { Variable } from '../../../numerics/core/description.ts';
import { extent, follow, type Following, type Interval, isFlat } from '../../kit/charts/ranges.ts';
import type { Display } from '../../state/display.ts';
import type { Layer } from '../../state/layers.ts';

/** One variable's strip of the solution chart. */
export interface Panel {
  variable: Variable;
  range: Interval;
  /** Its lower and upper edge, as shares of the plotting area's height from the bottom. */
  edges: Interval;
  /** Whether a run has strayed so far from the exact solution that it leaves the panel. */
  cut: boolean;
}

export interface Panels {
  x: Interval;
  panels: Panel[];
}

/** The first variable speaks for a run, so its panel is this much taller. */
const LEAD = 1.7;
/** The room for a panel's title, as a share of a plain panel's height. */
const GAP = 0.34;
/** A panel follows a run to this many times the exact solution's own span beyond it. */
const MOST_STRAY = 3;

function edgesOf(index: number, count: number): Interval {
  const total = LEAD + (count - 1) * (1 + GAP);
  const bottom = (count - 1 - index) * (1 + GAP);
  return [bottom / total, index === 0 ? 1 : (bottom + 1) / total];
}

function dataOf(
  { frame, runs, charted }: Display,
  key: string,
  layers: readonly (Layer | undefined)[],
): { data: Interval; all: Interval } {
  const added = layers
    .flatMap((layer) => layer?.traces ?? [])
    .filter(({ fitted, variable = charted[0].key }) => fitted && variable === key);
  const known = extent([frame.reference?.fields[key] ?? []]);
  const all = extent([
    ...runs.map((run) => run.frame.fields[key] ?? []),
    ...added.map(({ y = [] }) => y as ArrayLike<number>),
    frame.reference?.fields[key] ?? [],
  ]);
  if (frame.reference?.kind !== 'exact' || isFlat(known)) return { data: all, all };
  const reach = MOST_STRAY * Math.max(known[1] - known[0], Math.abs(known[0]), Math.abs(known[1]));
  const data: Interval = [Math.max(all[0], known[0] - reach), Math.min(all[1], known[1] + reach)];
  return { data, all };
}

/** Lays out the charted variables. With `last`, the axes follow on from that layout. */
export function panelsOf(
  display: Display,
  zoom?: Interval,
  layers: readonly (Layer | undefined)[] = [],
  last?: Panels,
  following: Following = 'fit',
): Panels {
  const panels = display.charted.map((variable, index) => {
    const { data, all } = dataOf(display, variable.key, layers);
    const before = last?.panels.find((panel) => panel.variable.key === variable.key);
    const range = follow(before?.range, data, following);
    const cut = all[0] < range[0] || all[1] > range[1];
    return {
      variable,
      range,
      edges: edgesOf(index, display.charted.length),
      cut: following === 'hold' && before ? before.cut : cut,
    };
  });
  return { x: zoom ?? display.scenario.domain, panels };
}

export const PanelsContext = createContext<Panels>({ x: [0, 1], panels: [] });

/** For what lies over the solution chart, in a box that is exactly the plotting area. */
export function usePanels(): Panels {
  return useContext(PanelsContext);
}
