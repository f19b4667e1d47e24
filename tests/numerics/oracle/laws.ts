// The equations as the papers print them, sharing no code with the product. Each law has:
//   model       its scenario entry
//   random      a state, as input variables, from a source of uniform numbers
//   conserve    input variables → U
//   speeds      the eigenvalues at U, rising
//   roe         the eigenvalues of the Roe matrix, and the parts of a vector along its eigenvectors
//   godunov     G(ξ) = F(U(ξ)) − ξU(ξ) on the exact Riemann solution

import { bisect, minus, solveLinear, times } from './vectors.ts';

const { sqrt, min, max } = Math;

/** `stationary(ξ)` lists the u at which f′(u) = ξ. */
function scalarLaw(model, f, slope, secant, stationary) {
  return {
    model,
    random: (next) => ({ u: 2 * next() - 0.8 }),
    conserve: ({ u }) => [u],
    flux: ([u]) => [f(u)],
    speeds: ([u]) => [slope(u)],
    roe: ([left], [right]) => ({ speeds: [secant(left, right)], split: (vector) => [vector] }),
    // The state on the face, where that lies within a fan.
    sonic([left], [right]) {
      const between = stationary(0).filter((u) => (u - left) * (u - right) < 0);
      const height = (u) => Math.sign(right - left) * f(u);
      const [lowest] = [left, right, ...between].sort((a, b) => height(a) - height(b));
      return between.includes(lowest) ? [lowest] : undefined;
    },
    // Lindqvist et al., eq. (2.32).
    godunov:
      ([left], [right]) =>
      (ray) => {
        const between = stationary(ray).filter((u) => (u - left) * (u - right) < 0);
        const heights = [left, right, ...between].map((u) => f(u) - ray * u);
        return [left < right ? min(...heights) : max(...heights)];
      },
  };
}

export const advection = (speed) =>
  scalarLaw(
    { type: 'advection', speed },
    (u) => speed * u,
    () => speed,
    () => speed,
    () => [],
  );

export const burgers = {
  ...scalarLaw(
    { type: 'burgers' },
    (u) => (u * u) / 2,
    (u) => u,
    (a, b) => (a + b) / 2,
    (ray) => [ray],
  ),
  mirror: [-1],
};

export const cubic = scalarLaw(
  { type: 'scalar', flux: 'u^3 - u' },
  (u) => u ** 3 - u,
  (u) => 3 * u * u - 1,
  (a, b) => a * a + a * b + b * b - 1,
  (ray) => [sqrt((1 + ray) / 3), -sqrt((1 + ray) / 3)],
);

function alongEigenvectors(speeds, vectors) {
  const matrix = vectors.map((_, k) => vectors.map((vector) => vector[k]));
  const split = (vector) => solveLinear(matrix, vector).map((size, p) => times(size, vectors[p]));
  return { speeds, split };
}

const weighted = (a, b, left, right) => (sqrt(a) * left + sqrt(b) * right) / (sqrt(a) + sqrt(b));

/** G on a solution that is known left of the middle wave; the right is that of the mirror image. */
function bothSides(law, leftHalf) {
  const image = (state) => state.map((value, k) => value * law.mirror[k]);
  return (left, right) => {
    const [near, far] = [leftHalf(left, right), leftHalf(image(right), image(left))];
    return (ray) => {
      const state = ray < near.middle ? near.at(ray) : image(far.at(-ray));
      return minus(law.flux(state), times(ray, state));
    };
  };
}

export function euler(gamma) {
  const primitive = ([rho, momentum, energy]) => {
    const p = (gamma - 1) * (energy - momentum ** 2 / (2 * rho));
    return { rho, u: momentum / rho, p, a: sqrt((gamma * p) / rho), H: (energy + p) / rho };
  };
  const law = {
    model: { type: 'euler', gamma },
    mirror: [1, -1, 1],
    primitive,
    random: (next) => ({ rho: 1 + 0.2 * next(), u: 0.1 * next() + 0.1, p: 1 + 0.1 * next() }),
    conserve: ({ rho, u, p }) => [rho, rho * u, p / (gamma - 1) + (rho * u * u) / 2],
    flux(state) {
      const { rho, u, p, H } = primitive(state);
      return [rho * u, rho * u * u + p, rho * u * H];
    },
    speeds(state) {
      const { u, a } = primitive(state);
      return [u - a, u, u + a];
    },
    roe(left, right) {
      const [L, R] = [primitive(left), primitive(right)];
      const u = weighted(L.rho, R.rho, L.u, R.u);
      const H = weighted(L.rho, R.rho, L.H, R.H);
      const a = sqrt((gamma - 1) * (H - (u * u) / 2));
      return alongEigenvectors(
        [u - a, u, u + a],
        [
          [1, u - a, H - u * a],
          [1, u, (u * u) / 2],
          [1, u + a, H + u * a],
        ],
      );
    },
    // Toro, Riemann Solvers, eqs. (10.59)–(10.61).
    pressureSpeeds(left, right) {
      const [L, R] = [primitive(left), primitive(right)];
      const star = (L.p + R.p) / 2 - ((R.u - L.u) * (L.rho + R.rho) * (L.a + R.a)) / 8;
      const q = ({ p }) => (star <= p ? 1 : sqrt(1 + ((gamma + 1) / (2 * gamma)) * (star / p - 1)));
      return [L.u - L.a * q(L), R.u + R.a * q(R)];
    },
  };

  // Toro, chapter 4.
  const [mu, z] = [(gamma - 1) / (gamma + 1), (gamma - 1) / (2 * gamma)];
  const f = (star, { rho, p, a }) =>
    star > p
      ? (star - p) * sqrt(2 / ((gamma + 1) * rho) / (star + mu * p))
      : ((2 * a) / (gamma - 1)) * ((star / p) ** z - 1);
  const godunov = bothSides(law, (left, right) => {
    const [L, R] = [primitive(left), primitive(right)];
    const p = bisect((star) => f(star, L) + f(star, R) + R.u - L.u, 0, 1e5);
    const [u, ratio] = [L.u - f(p, L), p / L.p];
    const at = (ray) => {
      if (ratio > 1) {
        const shock = L.u - L.a * sqrt(((gamma + 1) / (2 * gamma)) * ratio + z);
        const rho = (L.rho * (ratio + mu)) / (mu * ratio + 1);
        return ray < shock ? left : law.conserve({ rho, u, p });
      }
      const inFan = max(L.u - L.a, min(u - L.a * ratio ** z, ray));
      const base = 2 / (gamma + 1) + (mu * (L.u - inFan)) / L.a;
      const rho = L.rho * base ** (2 / (gamma - 1));
      return law.conserve({ rho, u: inFan + base * L.a, p: L.p * base ** (1 / z) });
    };
    return { middle: u, at };
  });
  return { ...law, godunov };
}

export function shallowWater(gravity) {
  const law = {
    model: { type: 'shallow-water', gravity },
    mirror: [1, -1],
    random: (next) => ({ h: 1 + 0.1 * next(), u: 0.3 * next() - 0.1 }),
    conserve: ({ h, u }) => [h, h * u],
    flux: ([h, q]) => [q, (q * q) / h + (gravity * h * h) / 2],
    speeds: ([h, q]) => [q / h - sqrt(gravity * h), q / h + sqrt(gravity * h)],
    roe([hL, qL], [hR, qR]) {
      const [u, c] = [weighted(hL, hR, qL / hL, qR / hR), sqrt((gravity * (hL + hR)) / 2)];
      return alongEigenvectors(
        [u - c, u + c],
        [
          [1, u - c],
          [1, u + c],
        ],
      );
    },
  };
  // LeVeque, Finite Volume Methods for Hyperbolic Problems, §13.10.
  const f = (star, h) =>
    star > h
      ? (star - h) * sqrt((gravity / 2) * (1 / star + 1 / h))
      : 2 * (sqrt(gravity * star) - sqrt(gravity * h));
  const godunov = bothSides(law, ([hL, qL], [hR, qR]) => {
    const h = bisect((star) => f(star, hL) + f(star, hR) + qR / hR - qL / hL, 0, 1e3);
    const [uL, cL] = [qL / hL, sqrt(gravity * hL)];
    const u = uL - f(h, hL);
    const at = (ray) => {
      if (h > hL)
        return ray < uL - sqrt((gravity * h * (h + hL)) / (2 * hL)) ? [hL, qL] : [h, h * u];
      const c = max(sqrt(gravity * h), min(cL, (uL + 2 * cL - ray) / 3));
      return law.conserve({ h: (c * c) / gravity, u: uL + 2 * (cL - c) });
    };
    return { middle: u, at };
  });
  return { ...law, godunov };
}

/** Prebeg et al., LTS Roe scheme for a two-fluid model, eqs. (2.6)–(2.14). */
export function twoFluid(gravity) {
  const [gasSlope, liquidSlope, delta] = [1e-5, 1e-6, 1.2];
  const densities = (p) => ({ rhoG: gasSlope * p, rhoL: 1000 + liquidSlope * (p - 1e5) });
  const primitive = ([gas, liquid, gasFlow, liquidFlow]) => {
    // Eq. (2.14) is a quadratic in ρ_g, since ρ_l = 999.9 + ρ_g/10.
    const linear = 999.9 - liquid - gas / 10;
    const p = (2 * 999.9 * gas) / (linear + sqrt(linear ** 2 + 0.4 * 999.9 * gas)) / gasSlope;
    const { rhoG, rhoL } = densities(p);
    const [alphaG, vG, vL] = [gas / rhoG, gasFlow / gas, liquidFlow / liquid];
    const dp = ((delta * gas * liquid) / (rhoG * (1 - alphaG) + rhoL * alphaG)) * (vG - vL) ** 2;
    return { p, alphaG, vG, vL, rhoG, rhoL, dp };
  };
  const roe = (left, right) => {
    const [L, R] = [primitive(left), primitive(right)];
    const [aG, rG, rL, dp] = ['alphaG', 'rhoG', 'rhoL', 'dp'].map((key) => (L[key] + R[key]) / 2);
    const aL = 1 - aG;
    const vG = weighted(left[0], right[0], L.vG, R.vG);
    const vL = weighted(left[1], right[1], L.vL, R.vL);
    const kappa = 1 / (gasSlope * aG * rL + liquidSlope * aL * rG);
    // Rows 3 and 4 of A are [κa − v_g², κb, 2v_g, 0] and [κc, κd − v_l², 0, 2v_l].
    const [a, b] = [rL * aG + dp * aL * liquidSlope, rG * aG - dp * aG * gasSlope];
    const [c, d] = [rL * aL - dp * aL * liquidSlope, rG * aL + dp * aG * gasSlope];
    // det(A − λ), with ad − bc multiplied out, since its two terms all but cancel.
    const determinant = (speed) => {
      const [X, Y] = [(speed - vG) ** 2, (speed - vL) ** 2];
      return X * Y - kappa * (a * Y + d * X - dp);
    };
    const between = (rG * aL * vG + rL * aG * vL) / (rG * aL + rL * aG);
    const cuts = [-2000, between - 100, between, between + 100, 2000];
    const speeds = [0, 1, 2, 3].map((p) => bisect(determinant, cuts[p], cuts[p + 1]));
    const vectors = speeds.map((speed) => {
      const [r, s] = [kappa * b, (speed - vG) ** 2 - kappa * a];
      return [r, s, speed * r, speed * s];
    });
    const outer = [0, 3].map((p) => {
      const [r, s] = [(speeds[p] - vL) ** 2 - kappa * d, kappa * c];
      return [r, s, speeds[p] * r, speeds[p] * s];
    });
    const basis = [outer[0], vectors[1], vectors[2], outer[1]];
    return alongEigenvectors(speeds, basis);
  };
  return {
    model: { type: 'two-fluid', gravity },
    mirror: [1, 1, -1, -1],
    limitsInOwnBasis: true,
    primitive,
    roe,
    random: (next) => ({
      p: 2.6e5 + 3e3 * next(),
      alphaG: 0.29 + 0.01 * next(),
      vG: 55 + 3 * next(),
      vL: 1 + 0.1 * next(),
    }),
    conserve({ p, alphaG, vG, vL }) {
      const [gas, liquid] = [alphaG * densities(p).rhoG, (1 - alphaG) * densities(p).rhoL];
      return [gas, liquid, gas * vG, liquid * vL];
    },
    speeds: (state) => roe(state, state).speeds,
    source: gravity === 0 ? undefined : ([gas, liquid]) => [0, 0, gravity * gas, gravity * liquid],
  };
}
