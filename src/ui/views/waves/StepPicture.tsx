import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import type {
  ConservedProfile,
  MicroscopeReport,
} from '../../../numerics/analysis/diffusion/microscope.ts';
import { extent, padded } from '../../kit/charts/ranges.ts';
import { formatNumber } from '../../kit/math/format.ts';
import { type Palette, usePalette } from '../../kit/theme/palette.ts';
import { type Band, CellLines, Means, Profile, Scale } from './Profiles.tsx';
import { RayFan, SweptCells } from './RayFan.tsx';
import type { DrawnRay } from './rays.ts';

interface Props {
  report: MicroscopeReport;
  quantity: ConservedProfile;
  rays: DrawnRay[];
  picked?: DrawnRay;
  /** Of the quantity. */
  unit: string;
  summary: string;
  onPick(ray: DrawnRay): void;
}

/** Three bands on one row of cells. Time runs upwards, as in the map. */
export function StepDrawing(
  props: Props & { width: number; height: number; palette: Palette },
): ReactNode {
  const { report, quantity, unit, rays, picked, summary, width, height, palette, onPick } = props;
  const { fontSize } = palette;
  const id = useId();
  const { before, moved, after } = quantity;
  const cells = before.length;
  const left = 4 * fontSize;
  const caption = 1.7 * fontSize;
  const room = height - 4 * caption;
  const x = (face: number): number => left + ((width - left - 2) * face) / cells;
  const band = (top: number, share: number): Band => ({
    top,
    bottom: top + share * room,
    x,
    cells,
  });
  const upper = band(caption, 0.34);
  const middle = band(upper.bottom + caption, 0.42);
  const lower = band(middle.bottom + caption, 0.24);
  const values = extent([before, after ?? [], moved]);
  const range = padded(values, 0.12);
  const narrow = width < 36 * fontSize;

  const title = ({ top }: Band, step: number, text: string): ReactNode => (
    <text x={narrow ? 0 : left} y={top - 0.45 * fontSize}>
      <tspan className="step-number">{step}</tspan> {text}
    </text>
  );

  return (
    <svg
      className="step-drawing"
      {...{ width, height, fontSize }}
      role="img"
      aria-label="One step"
      aria-describedby={`${id}-text`}
    >
      <desc id={`${id}-text`}>{summary}</desc>
      <clipPath id={`${id}-cells`}>
        <rect x={left} width={width - left} height={height} />
      </clipPath>

      {title(
        lower,
        1,
        `${narrow ? 'Read' : 'Start here and read'} upwards: the cell means of ${quantity.name}${unit && ` (${unit})`}`,
      )}
      <Means band={lower} range={range} values={before} />
      <Scale band={lower} range={range} values={values} />

      {title(middle, 2, `In Δt = ${formatNumber(report.dt)} s the jumps move as waves`)}
      <CellLines band={middle} />
      <text className="tick" x={left - 6} y={middle.bottom} textAnchor="end">
        t
      </text>
      <text className="tick" x={left - 6} y={middle.top + 0.8 * fontSize} textAnchor="end">
        t + Δt
      </text>
      <g clipPath={`url(#${id}-cells)`}>
        <RayFan palette={palette} band={middle} rays={rays} picked={picked} onPick={onPick} />
        {picked && <SweptCells palette={palette} band={middle} ray={picked} />}
      </g>

      {title(upper, 3, 'The moved jumps (line), averaged to new means')}
      {after && <Means band={upper} range={range} values={after} />}
      <Profile band={upper} range={range} values={before} className="old-profile" />
      <Profile band={upper} range={range} values={moved} className="moved-profile" />
      <Scale band={upper} range={range} values={values} />

      {(['start', 'middle', 'end'] as const).map((anchor, i) => (
        <text
          key={anchor}
          className="tick"
          x={x((i * cells) / 2)}
          y={height - 4}
          textAnchor={anchor}
        >
          x = {formatNumber(report.left + (i * cells * report.dx) / 2, 5)} m
        </text>
      ))}
    </svg>
  );
}

/** The drawing, at the size of its box. */
export function StepPicture(props: Props): ReactNode {
  const palette = usePalette();
  const box = useRef<HTMLDivElement>(null);
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize(contentRect));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);

  return (
    <div ref={box} className="waves-picture step-picture">
      {width > 0 && <StepDrawing {...props} {...{ width, height, palette }} />}
    </div>
  );
}
