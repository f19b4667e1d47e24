/** The microscope's drawings of a quantity along the cells. */
import type { ReactNode } from 'react';
import { type Interval, isFlat } from '../../kit/charts/ranges.ts';
import { formatNumber } from '../../kit/math/format.ts';

/** A horizontal strip of the picture, in pixels. */
export interface Band {
  top: number;
  bottom: number;
  cells: number;
  x(face: number): number;
}

interface Props {
  band: Band;
  range: Interval;
  values: number[];
}

function heightIn({ top, bottom }: Band, [low, high]: Interval, value: number): number {
  return bottom - ((bottom - top) * (value - low)) / (high - low);
}

/** Evenly spaced values, as a staircase. */
function staircase({ band, range, values }: Props, risers = true): string {
  const stairs = values.map((value, i) => {
    const right = band.x((band.cells * (i + 1)) / values.length);
    return `${risers ? 'V' : `M${band.x((band.cells * i) / values.length)},`}${heightIn(band, range, value).toFixed(1)}H${right.toFixed(1)}`;
  });
  return `M${band.x(0)},${heightIn(band, range, values[0])}${stairs.join('')}`;
}

export function CellLines({
  band,
  className = 'faces',
}: {
  band: Band;
  className?: string;
}): ReactNode {
  const { top, bottom, cells, x } = band;
  const faces = Array.from({ length: cells + 1 }, (_, face) => `M${x(face)},${top}V${bottom}`);
  return (
    <path className={className} d={faces.join('')} strokeWidth={Math.min(1.5, (x(1) - x(0)) / 8)} />
  );
}

export function Profile(props: Props & { className: string }): ReactNode {
  return <path className={props.className} d={staircase(props)} />;
}

export function Means(props: Props): ReactNode {
  const { band } = props;
  return (
    <>
      <path className="means" d={`${staircase(props)}V${band.bottom}H${band.x(0)}Z`} />
      <path className="mean-tops" d={staircase(props, false)} />
      <CellLines band={band} className="gaps" />
    </>
  );
}

/** Marks the least and the greatest value, with the digits that tell them apart. */
export function Scale({ band, range, values }: Props & { values: Interval }): ReactNode {
  const [low, high] = values;
  const closeness = Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low));
  const digits = isFlat(values) ? 3 : Math.min(6, Math.max(3, Math.ceil(closeness) + 1));
  return (isFlat(values) ? [low] : values).map((value, i) => (
    <text
      key={i}
      className="tick"
      x={band.x(0) - 6}
      y={heightIn(band, range, value)}
      dy="0.35em"
      textAnchor="end"
    >
      {formatNumber(value, digits)}
    </text>
  ));
}
