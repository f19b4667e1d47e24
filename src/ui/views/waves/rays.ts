import type { MicroscopeReport, Ray } from '../../../numerics/analysis/diffusion/microscope.ts';
import { type Line, runLine } from '../../kit/charts/lines.ts';
import { formatNumber } from '../../kit/math/format.ts';
import type { Palette } from '../../kit/theme/palette.ts';

export interface DrawnRay extends Ray {
  /** Its jump in the quantity shown, and the size of that over the greatest. */
  jump: number;
  weight: number;
  /** Its place among its face's waves. */
  rank: number;
}

const MOST_RAYS = 300;

/** The rays strong enough to be seen, from left to right. */
export function visibleRays({ rays }: MicroscopeReport, quantity: number): DrawnRay[] {
  const sizes = rays.map(({ jumps }) => Math.abs(jumps[quantity])).sort((a, b) => b - a);
  const least = Math.max(sizes[0] / 200, sizes[MOST_RAYS] ?? 0);
  let rank = 0;
  return rays
    .map((ray, i) => {
      rank = rays[i - 1]?.face === ray.face ? rank + 1 : 0;
      const jump = ray.jumps[quantity];
      return { ...ray, jump, weight: Math.abs(jump) / sizes[0], rank };
    })
    .filter(({ jump }) => Math.abs(jump) > least || (Math.abs(jump) === sizes[0] && jump !== 0));
}

/** Stays the same while the Courant number moves. */
export function rayId({ firstCell }: MicroscopeReport, { face, rank }: DrawnRay): string {
  return `${firstCell + face} ${rank}`;
}

/** The first runs' colours are left to the runs. */
export function familyLine(palette: Palette, family: number): Line {
  const { color } = runLine(palette, [6, 2, 3, 4][family % 4]);
  return { color, width: palette.lineWidth, dash: 'solid' };
}

export function describeRay(
  { left, dx, dt }: MicroscopeReport,
  { face, family, jump, courant, steps, band, delay }: DrawnRay,
  families: readonly string[],
  quantity: string,
): string {
  const name = families[family] ?? 'wave';
  const distance = Math.abs(courant);
  const opening =
    `The ${name} from x = ${formatNumber(left + face * dx, 4)} ` +
    (delay > 0 ? `leaves the boundary ${formatNumber(delay * dt)} s into the step. It ` : '') +
    `is a jump of ${formatNumber(jump)} in ${quantity}`;
  const moves =
    distance < 1e-9
      ? `${opening}, and stands still.`
      : `${opening}, and moves ${formatNumber(distance)} cells to the ${courant > 0 ? 'right' : 'left'}.`;
  if (band) {
    return `${moves} The scheme spreads it over ${formatNumber(band[1] - band[0])} cells around there.`;
  }
  if (steps.length > 1) {
    return `${moves} The scheme lands it in parts, with that distance as their mean.`;
  }
  const whole = Math.floor(distance + 1e-9);
  const rest = distance - whole;
  if (rest < 1e-9) return `${moves} It lands on a face, so the averaging does not smear it at all.`;
  const part = `${formatNumber(100 * rest, 2)} %`;
  const swept =
    whole === 0
      ? `${part} of one cell`
      : `${whole} whole cell${whole > 1 ? 's' : ''} and ${part} of the next`;
  return `${moves} It sweeps ${swept}, and the averaging smears it there.`;
}
