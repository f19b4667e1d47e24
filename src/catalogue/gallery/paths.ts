/** Curves as short SVG paths. */

export interface Curve {
  x: number[];
  y: number[];
}

type Point = [x: number, y: number];

/** Points are whole numbers in this box, each about half a pixel. */
export const BOX = { width: 400, height: 120 };

/** Leaves out the points that hardly bend the line: Douglas and Peucker (1973). */
function simplified(points: Point[]): Point[] {
  if (points.length < 3) return points;
  const [[x0, y0], [x1, y1]] = [points[0], points[points.length - 1]];
  const areas = points.map(([x, y]) => Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)));
  const greatest = Math.max(...areas);
  if (greatest <= 0.7 * Math.hypot(x1 - x0, y1 - y0)) return [points[0], points[points.length - 1]];
  const corner = areas.indexOf(greatest);
  return [...simplified(points.slice(0, corner + 1)), ...simplified(points.slice(corner)).slice(1)];
}

/** From the values to a share of their span. Values that do not vary lie in the middle. */
function scaleOf(values: number[]): (value: number) => number {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const isFlat = high - low <= 1e-9 * Math.abs(high);
  return (value) => (isFlat ? 0.5 : (value - low) / (high - low));
}

/** All on one scale, on which they fill the box. */
export function pathsOf(curves: Curve[]): string[] {
  const across = scaleOf(curves.flatMap(({ x }) => x));
  const up = scaleOf(curves.flatMap(({ y }) => y));
  return curves.map(({ x, y }) => {
    const points = x.map((at, i): Point => [BOX.width * across(at), BOX.height * (1 - up(y[i]))]);
    const numbers = simplified(points).flat().map(Math.round);
    return numbers.length > 0 ? `M${numbers.join(' ')}` : '';
  });
}
