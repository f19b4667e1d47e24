import { fluidPlane, type PhasePlane, type Point } from '../common/phase-plane.ts';
import { QUANTITIES } from '../common/quantities.ts';
import { ShallowWaterRiemann } from './riemann.ts';

/** The plane of (h, u). */
export function shallowWaterPlane(gravity: number): PhasePlane {
  const place = ([h, discharge]: Float64Array): Point => [h, h === 0 ? 0 : discharge / h];
  return fluidPlane({
    help: 'One wave leads from each state along a solid curve: a bore to deeper water, or a fan to shallower. The exact middle state is where the two meet. Roe’s solver goes straight where the curves bend, so when the water parts fast it overshoots to a negative depth.',
    x: { key: 'h', name: 'Depth', symbol: 'h', unit: 'm' },
    y: QUANTITIES.u,
    place,
    solver: new ShallowWaterRiemann(gravity),
    primitive: (state) => Float64Array.from(place(state)),
    levelAt: 0,
    acrossJump: ([h], depth) => (depth - h) * Math.sqrt((gravity / 2) * (1 / depth + 1 / h)),
    acrossFan: ([h], depth) => 2 * (Math.sqrt(gravity * depth) - Math.sqrt(gravity * h)),
  });
}
