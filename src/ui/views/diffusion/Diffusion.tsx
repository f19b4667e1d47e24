import { type ReactNode, useMemo, useState } from 'react';
import { Chart } from '../../kit/charts/Chart.tsx';
import { extent } from '../../kit/charts/ranges.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { formatNumber } from '../../kit/math/format.ts';
import { usePalette } from '../../kit/theme/palette.ts';
import type { Display } from '../../state/display.ts';
import { useLayers } from '../../state/layers.ts';
import { useExplorer } from '../../state/store.ts';
import { pickJump } from '../../state/viewing.ts';
import { useIsWithheld } from '../../state/withheld.ts';
import { diffusionFigure, MOST_ARCHES, type Reach, reachOf, reportedRuns } from './figure.ts';
import { followedJump } from './jump.ts';
import { JumpName } from './JumpName.tsx';
import './diffusion.css';

/** While things move, the axes change only when the curves would leave them. */
class Axes {
  private last?: Reach;

  next(needed: Reach, moving: boolean): Reach {
    const last = (moving && this.last) || needed;
    // Room to spare, so that one drag widens them only a few times.
    const courant = needed.courant > last.courant ? 2 * needed.courant : last.courant;
    this.last = {
      courant,
      lowest: Math.min(last.lowest, needed.lowest),
      highest: Math.max(last.highest, needed.highest, courant ** 2),
    };
    return this.last;
  }
}

function summarise(display: Display): string {
  const sentences = reportedRuns(display).map(
    ({ label, report: { markers, ofJump, courant, diffusion } }) => {
      const span = (values: ArrayLike<number>): string =>
        extent([values])
          .map((value) => formatNumber(value, 2))
          .join(' to ');
      if (markers.length === 0) {
        return `${label}: D from ${span(diffusion)}, for c from ${span(courant)}.`;
      }
      const courants = span(markers.map((marker) => marker.courant));
      const jump = ofJump ? ` The jump has D = ${formatNumber(ofJump.now.diffusion, 2)}.` : '';
      return `${label}: waves at c from ${courants}, with D from ${span(markers.map((marker) => marker.diffusion))}.${jump}`;
    },
  );
  return ['Numerical diffusion against the local Courant number.', ...sentences].join(' ');
}

function DiffusionChart({ display }: { display: Display }): ReactNode {
  const palette = usePalette();
  const moving = useExplorer(({ dragging, playing }) => dragging || playing);
  const layers = useLayers((all) => all.diffusion);
  const [axes] = useState(() => new Axes());
  const figure = useMemo(
    () =>
      diffusionFigure(display, palette, axes.next(reachOf(display), moving), Object.values(layers)),
    [display, palette, axes, moving, layers],
  );
  return (
    <Chart
      figure={figure}
      label="Numerical diffusion D(c)"
      summary={summarise(display)}
      className="diffusion-chart"
    />
  );
}

/** What a reader may wonder about in these very curves. */
function remarksOn(display: Display): string[] {
  const remarks = reportedRuns(display).flatMap(
    ({ report: { ofJump, byFamily, linearised, limited } }) => [
      ofJump
        ? 'A solver other than Roe’s may split a wave over several speeds, so its D depends on the jump. Its curve is what steps of different length do to this one jump, so other waves need not lie on it, and a step longer than the run’s may leave the band. The faint curve is the limit of weak jumps of the same family.'
        : [],
      ofJump?.diffusion.some((value) => value < -0.01)
        ? 'A jump’s D can be negative where its other families leak into this one. That is no instability.'
        : [],
      byFamily
        ? 'Your formula tells the families apart. Its curve is that of the jump’s family, and each wave has the D of its own.'
        : [],
      linearised
        ? 'A scheme with no Riemann solver has the curve of one step of linear advection, which holds for weak waves. Sound that is implicit has no part in it.'
        : [],
      limited
        ? 'With a limiter, the curve is the first-order part, which the limiter takes away again where the solution is smooth.'
        : [],
    ],
  );
  return [...new Set(remarks.flat())];
}

export function Diffusion({ display }: { display: Display }): ReactNode {
  const isPicked = useExplorer(({ jump }) => jump !== undefined);
  const isWithheld = useIsWithheld();
  const runs = reportedRuns(display);
  if (runs.length === 0) return null;
  const jump = followedJump(display);
  const remarks = remarksOn(display);
  return (
    <section className="diffusion">
      <h2>Numerical diffusion</h2>
      <DiffusionChart display={display} />
      <ul className="legend">
        {runs.some(({ report }) => report.markers.length > 0) && (
          <li>
            <span className="key-wave" /> Waves now
          </li>
        )}
        <li>
          <span className="key-band" /> TVD band: Roe to Lax–Friedrichs
        </li>
      </ul>
      <p className="help">
        A wave that crosses <i>c</i> cells in a step is smeared by <i>D</i>(<i>c</i>).{' '}
        {reachOf(display).courant > MOST_ARCHES
          ? 'Arches too narrow to draw are shaded, between their feet at whole c and their tops.'
          : !isWithheld && 'Where that is 0, a fan breaks into steps.'}
      </p>
      {jump && (
        <p className="help jump-name">
          <span className="key-jump" /> is <JumpName display={display} jump={jump} />.{' '}
          {isPicked ? (
            <Button look="link" onClick={() => pickJump()}>
              Default jump
            </Button>
          ) : (
            'Click the solution for another.'
          )}
        </p>
      )}
      {remarks.length > 0 && (
        <details
          onToggle={({ currentTarget }) => currentTarget.scrollIntoView({ block: 'nearest' })}
        >
          <summary>More on these curves</summary>
          {remarks.map((remark) => (
            <p key={remark} className="help">
              {remark}
            </p>
          ))}
        </details>
      )}
    </section>
  );
}
