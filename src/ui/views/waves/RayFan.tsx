/** The microscope's drawings of waves, in a band that spans one step. */
import type { ReactNode } from 'react';
import { formatNumber } from '../../kit/math/format.ts';
import type { Palette } from '../../kit/theme/palette.ts';
import type { Band } from './Profiles.tsx';
import { type DrawnRay, familyLine } from './rays.ts';

interface FanProps {
  band: Band;
  palette: Palette;
  rays: DrawnRay[];
  picked?: DrawnRay;
  onPick(ray: DrawnRay): void;
}

/** Each wave is a ray from its face to where it lands, as thick as its jump is large. */
export function RayFan({
  band: { top, bottom, x },
  palette,
  rays,
  picked,
  onPick,
}: FanProps): ReactNode {
  const thickest = Math.min(2.2 * palette.lineWidth, Math.max(1.5, (x(1) - x(0)) / 4));
  return rays.map((ray) => {
    const { face, courant, steps, band, weight, delay } = ray;
    const start = bottom + delay * (top - bottom);
    const { color } = familyLine(palette, ray.family);
    const to = (distance: number): string => `M${x(face)},${start}L${x(face + distance)},${top}`;
    const width = (share: number): number =>
      0.6 + thickest * Math.sqrt(weight * Math.min(1, Math.abs(share)));
    return (
      <g
        key={`${face} ${ray.rank}`}
        className="ray"
        stroke={color}
        opacity={ray === picked ? 1 : 0.25 + 0.5 * Math.sqrt(weight)}
        onPointerEnter={() => onPick(ray)}
      >
        {band && (
          <path
            d={`${to(band[0])}H${x(face + band[1])}Z`}
            fill={color}
            fillOpacity={0.3 * Math.sqrt(weight)}
            strokeWidth={0}
          />
        )}
        {steps.map(({ position, share }, i) => (
          <path key={i} d={to(position)} strokeWidth={width(share)} />
        ))}
        {(band || steps.length > 1) && <path d={to(courant)} strokeDasharray="2 4" />}
        <path d={to(courant)} stroke="transparent" strokeWidth={12} />
        {ray === picked && <circle cx={x(face)} cy={start} r={thickest} fill={color} />}
      </g>
    );
  });
}

/** The cells that a wave changes, each with the share of the jump that it takes. */
export function SweptCells({
  band,
  ray,
  palette,
}: {
  band: Band;
  ray: DrawnRay;
  palette: Palette;
}): ReactNode {
  const { top, bottom, x } = band;
  const { face, swept, family } = ray;
  const { color } = familyLine(palette, family);
  const cellWidth = x(1) - x(0);
  const hasRoom = cellWidth > 1.8 * palette.fontSize;
  const unit = cellWidth > 3 * palette.fontSize ? ' %' : '';
  return (
    <g pointerEvents="none">
      {swept.shares.map((share, i) => (
        <g key={i} transform={`translate(${x(face + swept.from + i)})`}>
          <rect
            y={top}
            width={cellWidth}
            height={bottom - top}
            fill={color}
            opacity={0.16 * Math.min(1.5, Math.abs(share))}
          />
          {hasRoom && Math.abs(share) >= 0.005 && (
            <text className="share" x={cellWidth / 2} y={bottom} dy="-0.5em" textAnchor="middle">
              {formatNumber(Math.round(100 * share)) + unit}
            </text>
          )}
        </g>
      ))}
      <path
        className="cfl-cone"
        d={`M${x(face - 1)},${top}L${x(face)},${bottom}L${x(face + 1)},${top}`}
      />
    </g>
  );
}
