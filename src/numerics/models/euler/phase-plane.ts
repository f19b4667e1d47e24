import { fluidPlane, type PhasePlane, type Point } from '../common/phase-plane.ts';
import { QUANTITIES } from '../common/quantities.ts';
import { EulerRiemann } from './riemann.ts';

/** The plane of (p, u), in which a contact is a single point. Toro, Riemann Solvers, §4.2. */
export function eulerPlane(gamma: number): PhasePlane {
  const place = ([rho, momentum, energy]: Float64Array): Point => {
    const u = rho === 0 ? 0 : momentum / rho;
    return [(gamma - 1) * (energy - (momentum * u) / 2), u];
  };
  return fluidPlane({
    help: 'One wave leads from each state along a solid curve: a shock to higher pressure, or a fan to lower. They meet in the exact middle state, where the contact changes neither $p$ nor $u$. Roe’s solver goes straight where the curves bend, so when the gas parts fast it overshoots to a negative density or pressure.',
    x: QUANTITIES.p,
    y: QUANTITIES.u,
    place,
    solver: new EulerRiemann(gamma),
    primitive(state) {
      const [p, u] = place(state);
      return Float64Array.of(state[0], u, p);
    },
    levelAt: 2,
    acrossJump: ([rho, , p], pressure) =>
      (pressure - p) * Math.sqrt(2 / rho / ((gamma + 1) * pressure + (gamma - 1) * p)),
    acrossFan: ([rho, , p], pressure) =>
      ((2 * Math.sqrt((gamma * p) / rho)) / (gamma - 1)) *
      ((pressure / p) ** ((gamma - 1) / (2 * gamma)) - 1),
  });
}
