import type { Config, LayoutAxis, PlotlyHTMLElement } from 'plotly.js';
import { definedOnly, type Figure, Plotly, type Trace } from './plotly.ts';

const CONFIG: Partial<Config> = { displayModeBar: false, showTips: false, doubleClick: 'autosize' };

const AT_ONCE = {
  mode: 'immediate',
  transition: { duration: 0 },
  frame: { duration: 0, redraw: false },
} as const;

/** One missing point in place of none lets markers come and go without a full redraw. */
function neverEmpty(trace: Trace): Trace {
  const isEmpty = trace.mode === 'markers' && trace.x?.length === 0;
  return isEmpty ? { ...trace, x: [null], y: [null] } : trace;
}

/** What `animate` cannot change, or nothing if the figure needs a full redraw every time. */
function skeletonOf({ data, layout }: Figure): string | undefined {
  const axes = Object.entries({ xaxis: {}, yaxis: {}, ...layout }).filter(([key]) =>
    /^[xy]axis/.test(key),
  );
  const isFixed = axes.every(([, axis]) => (axis as Partial<LayoutAxis>).range);
  if (!isFixed || data.some(({ type = 'scatter' }) => type !== 'scatter')) return undefined;
  const traces = JSON.stringify(data, (key, value: unknown) => {
    // An animation neither adds a trace that was empty, nor removes one that has become so.
    if (key !== '' && (Array.isArray(value) || ArrayBuffer.isView(value))) {
      return key === 'x' || key === 'y' ? (value as unknown[]).length > 0 : null;
    }
    return key === 'name' && !layout.showlegend ? null : value;
  });
  return traces + JSON.stringify(layout);
}

/**
 * Draws figures into one element: one at a time, and of those that wait only the newest, since
 * Plotly's calls must not overlap. Where only points move it animates, which is thrice as quick.
 */
export class Painter {
  private waiting?: Figure;
  private skeleton?: string;
  private busy = false;
  private closed = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly onDrawn: (plot: PlotlyHTMLElement) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  draw(figure: Figure): void {
    this.waiting = figure;
    if (!this.busy) void this.drain();
  }

  /** Makes the next drawing a full one, as after the user has zoomed. */
  forget(): void {
    this.skeleton = undefined;
  }

  close(): void {
    this.closed = true;
    this.waiting = undefined;
    if (!this.busy) Plotly.purge(this.element);
  }

  private async drain(): Promise<void> {
    this.busy = true;
    this.element.dataset.drawing = '';
    while (this.waiting) {
      // Each drawing gets a task of its own, so that several charts do not add up to a long one.
      await new Promise((resolve) => setTimeout(resolve));
      const figure = this.waiting;
      if (!figure) break;
      this.waiting = undefined;
      try {
        await this.paint(figure);
        if (!this.closed) this.onDrawn(this.element as PlotlyHTMLElement);
      } catch (error) {
        this.forget();
        this.onError(error);
      }
    }
    this.busy = false;
    delete this.element.dataset.drawing;
    if (this.closed) Plotly.purge(this.element);
  }

  private paint(figure: Figure): Promise<unknown> {
    const data = definedOnly(figure.data).map(neverEmpty);
    const skeleton = skeletonOf({ ...figure, data });
    const onlyPointsMove = skeleton !== undefined && skeleton === this.skeleton;
    this.skeleton = skeleton;
    return onlyPointsMove
      ? Plotly.animate(this.element, { data, traces: data.map((_, index) => index) }, AT_ONCE)
      : Plotly.react(this.element, data, structuredClone(figure.layout), CONFIG);
  }
}
