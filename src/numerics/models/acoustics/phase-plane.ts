import type { PhasePlane, PlaneCurve, Span } from '../common/phase-plane.ts';
import { QUANTITIES } from '../common/quantities.ts';
import { type Medium, soundIn } from './equations.ts';

/** The plane of (p, u). A wave that goes left keeps p + Zu, and one that goes right p − Zu. */
export function acousticsPlane(medium: Medium): PhasePlane {
  const { impedance } = soundIn(medium);
  const line = ([p, u]: Float64Array, direction: number, span: Span): PlaneCurve => ({
    name: 'Hugoniot loci and integral curves',
    kind: 'jump',
    admissible: true,
    points: span.map((pressure) => [pressure, u + (direction * (pressure - p)) / impedance]),
  });
  return {
    title: 'Phase plane',
    help: 'The equations are linear, so jumps and smooth waves follow the same straight lines, along the eigenvectors. The middle state is where they cross, and Roe’s solver finds it exactly.',
    x: QUANTITIES.p,
    y: QUANTITIES.u,
    place: ([p, u]) => [p, u],
    middles: ([pL, uL], [pR, uR]) => [
      [(pL + pR - impedance * (uR - uL)) / 2, (uL + uR - (pR - pL) / impedance) / 2],
    ],
    curves: (left, right, span) => [line(left, -1, span), line(right, 1, span)],
  };
}
