import { type ReactNode, useMemo } from 'react';
import { findLimiter } from '../../../numerics/engine/limiters.ts';
import { usePalette } from '../../kit/theme/palette.ts';
import type { Display, DisplayedRun } from '../../state/display.ts';
import { Card } from '../common/Card.tsx';
import { overlay, type Points, region } from '../common/figures.ts';

const THETAS = Array.from({ length: 201 }, (_, i) => -1 + i / 40);
const TVD_REGION = { x: [0, 1, 4, 4], y: [0, 2, 2, 0] };
/** Between minmod and superbee. */
const SECOND_ORDER = { x: [0, 0.5, 1, 2, 4, 4, 1], y: [0, 1, 1, 2, 2, 1, 1] };

/** Nothing, unless a run has a limiter. */
export function LimiterDiagram({ display: { runs } }: { display: Display }): ReactNode {
  const palette = usePalette();
  const chart = useMemo(() => {
    const curves = runs.flatMap((run): [DisplayedRun, Points][] => {
      const limiter = findLimiter(run.run.scheme.limiter);
      return limiter ? [[run, { x: THETAS, y: THETAS.map(limiter.phi) }]] : [];
    });
    if (curves.length === 0) return undefined;
    return overlay(
      curves,
      ['Upwind jump over local jump, <i>θ</i>', '<i>φ</i>(<i>θ</i>)'],
      { y: { range: [-0.5, 2.75] } },
      [region('TVD', TVD_REGION, palette), region('Second order', SECOND_ORDER, palette, 0.25)],
    );
  }, [runs, palette]);
  return (
    chart && (
      <Card
        {...chart}
        title="Limiters"
        formula={String.raw`0 \le \varphi(\theta) \le \min(2\theta, 2)`}
        help="A limiter in the grey is TVD at $C \le 1$, and the darker part lies between minmod and superbee. The linear schemes leave it, and oscillate. Wu et al. draw $\psi(r) = r\,\varphi(1/r)$."
        source="Sweby, SIAM J. Numer. Anal. 21 (1984)"
      />
    )
  );
}
