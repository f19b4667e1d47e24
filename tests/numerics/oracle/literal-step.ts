// One step by the papers' sums over the stencil, at O(cells × C). Citations as in coefficients.ts.

import { cdA, cdOrderA, cdPhiA, fromQ, hartenQ, roeA, roeLxfQ } from './coefficients.ts';
import { clamp, minus, plus, range, sum, times } from './vectors.ts';

const { abs, ceil, max, min, trunc } = Math;

/** U_j for any j. Periodic data repeat, a wall mirrors, and the rest extend the boundary state. */
export function extend(law, states, boundary) {
  const { length } = states;
  const at = (j) => {
    if (j >= 0 && j < length) return states[j];
    const { type, state } = j < 0 ? boundary.left : boundary.right;
    if (type === 'periodic') return at(j < 0 ? j + length : j - length);
    if (type === 'given') {
      return (j < 0 ? law.sonic?.(state, states[0]) : law.sonic?.(states.at(-1), state)) ?? state;
    }
    if (type === 'open') return at(j < 0 ? 0 : length - 1);
    return at(j < 0 ? -1 - j : 2 * length - 1 - j).map((value, k) => value * law.mirror[k]);
  };
  return at;
}

/** S_L and S_R; HLL (6.1). */
export function speedBounds(law, { speeds = 'einfeldt', widen = 0 }, left, right, limit) {
  const [L, R, roe] = [law.speeds(left), law.speeds(right), law.roe(left, right).speeds];
  let bounds = [min(L[0], roe[0]), max(roe.at(-1), R.at(-1))];
  if (speeds === 'davis') bounds = [min(L[0], R[0]), max(L.at(-1), R.at(-1))];
  // HLL (5.3): where Roe's waves are shared out, the two speeds must hold them.
  if (roe.length === 1 || !law.flux) bounds = [min(bounds[0], roe[0]), max(bounds[1], roe.at(-1))];
  if (speeds === 'pressure') bounds = law.pressureSpeeds(left, right);
  return [
    (1 - widen) * bounds[0] + widen * min(bounds[0], -limit),
    (1 - widen) * bounds[1] + widen * max(bounds[1], limit),
  ];
}

/** The speeds and the states between them; HLL (4.5) and (4.6). */
export function hllcFan(law, left, right, [SL, SR]) {
  const [L, R] = [law.primitive(left), law.primitive(right)];
  const SC =
    (R.p - L.p + L.rho * L.u * (SL - L.u) - R.rho * R.u * (SR - R.u)) /
    (L.rho * (SL - L.u) - R.rho * (SR - R.u));
  const star = ({ rho, u, p }, S, E) =>
    times((rho * (S - u)) / (S - SC), [1, SC, E / rho + (SC - u) * (SC + p / (rho * (S - u)))]);
  return {
    speeds: [SL, SC, SR],
    states: [left, star(L, SL, left[2]), star(R, SR, right[2]), right],
  };
}

function wavesOf(law, scheme, left, right, limit) {
  const roe = law.roe(left, right);
  const parts = roe.split(minus(right, left));
  if (scheme.type !== 'hll' && scheme.type !== 'hllc') return { speeds: roe.speeds, jumps: parts };
  const [SL, SR] = speedBounds(law, scheme, left, right, limit);
  if (scheme.type === 'hllc') {
    const { speeds, states } = hllcFan(law, left, right, [SL, SR]);
    return { speeds, jumps: speeds.map((_, p) => minus(states[p + 1], states[p])) };
  }
  // HLL (3.27), which shares each of Roe's waves between the two speeds.
  const shares = roe.speeds.map((speed) => (SL === SR ? 1 / 2 : (speed - SL) / (SR - SL)));
  const fast = sum(parts.map((part, p) => times(shares[p], part)));
  return { speeds: [SL, SR], jumps: [minus(minus(right, left), fast), fast] };
}

function coefficientsOf(scheme, c, k, sigma) {
  const { type, harten = 0, beta = 1, width = k, order = 1, diffusion } = scheme;
  if (type === 'lxf' || type === 'roe-lxf') return fromQ(c, roeLxfQ(c, width, beta));
  if (harten > 0) return fromQ(c, hartenQ(c, harten));
  if (type === 'classical') return (cell) => (cell === 0 ? max(c, 0) : cell === -1 ? min(c, 0) : 0);
  if (type !== 'cd') return roeA(c);
  if (sigma > 0) return cdOrderA(c, width, order + 1, sigma);
  if (diffusion !== undefined) return cdPhiA(c, width, diffusion);
  return order === 1 ? cdA(c, width) : cdOrderA(c, width, order, 0);
}

const PHI = {
  minmod: (theta) => max(0, min(1, theta)),
  superbee: (theta) => max(0, min(1, 2 * theta), min(2, theta)),
  mc: (theta) => max(0, min((1 + theta) / 2, 2, 2 * theta)),
  'van-leer': (theta) => (theta + abs(theta)) / (1 + abs(theta)),
  central: () => 1,
};

const dot = (a, b) => a.reduce((product, value, k) => product + value * b[k], 0);

/** The next states, by TVD (2.4). `ratio` is Δt/Δx, and `sigma` is 2νΔt/Δx². */
export function literalStep({ law, scheme, states, boundary, ratio, courant, sigma = 0 }) {
  const U = extend(law, states, boundary);
  const k = max(1, ceil(courant));
  const reach = ceil(1.3 * courant + (scheme.width ?? 0)) + 2;
  const next = states.map((state) => [...state]);
  const take = (cell, factor, vector) =>
    next[cell]?.forEach((_, m) => (next[cell][m] -= factor * vector[m]));
  const solved = new Map();
  const wavesAt = (face) => {
    if (!solved.has(face)) solved.set(face, wavesOf(law, scheme, U(face - 1), U(face), k / ratio));
    return solved.get(face);
  };

  // Face j lies between cells j − 1 and j.
  for (const face of range(-reach, states.length + reach + 1)) {
    const stencil = range(max(-reach, -face), max(-reach, -face, min(reach, states.length - face)));
    if (scheme.type === 'godunov') {
      // TVD (2.36): the Riemann solution's mean over a cell, less what was there.
      const G = law.godunov(U(face - 1), U(face));
      for (const cell of stencil) {
        const mean = times(ratio, minus(G(cell / ratio), G((cell + 1) / ratio)));
        take(face + cell, 1, minus(U(cell < 0 ? face - 1 : face), mean));
      }
      continue;
    }
    if (!scheme.limiter && U(face - 1) === U(face)) continue;
    const { speeds, jumps } = wavesAt(face);
    jumps.forEach((jump, p) => {
      const c = speeds[p] * ratio;
      const A = coefficientsOf(scheme, c, k, sigma);
      for (const cell of stencil) take(face + cell, A(cell), jump);
      if (!scheme.limiter || dot(jump, jump) === 0) return;
      // LeVeque's correction flux, at the face that the wave last crossed.
      const from = c > 0 ? face - 1 : face + 1;
      const upwind =
        law.limitsInOwnBasis && scheme.type === 'roe'
          ? law.roe(U(face - 1), U(face)).split(minus(U(from), U(from - 1)))
          : wavesAt(from).jumps;
      const theta = dot(upwind[p], jump) / dot(jump, jump);
      const f = abs(c - trunc(c));
      const flux = (f * (1 - f) * PHI[scheme.limiter](theta)) / 2;
      take(face + trunc(c) - 1, flux, jump);
      take(face + trunc(c), -flux, jump);
    });
  }
  return next;
}

/**
 * What the source adds, per unit of time: the two-fluid paper's (4.14) and (5.33)–(5.38). Beyond a
 * steady boundary, the faces' waves are minus their split source.
 */
export function literalSource({ law, states, boundary, ratio, courant }, treatment, steady) {
  const U = extend(law, states, boundary);
  const reach = ceil(1.3 * courant) + 2;
  const isSplit = treatment !== 'unsplit';
  const rates = states.map((state) => times(isSplit ? 0 : 1, law.source(state)));
  for (const face of range(-reach, states.length + reach + 1)) {
    const isBeyond = face < 0 || face > states.length;
    const weight = (isSplit ? 1 : 0) - (steady && isBeyond ? 1 : 0);
    const { speeds, split } = law.roe(U(face - 1), U(face));
    const [left, right] = [face - 1, face].map((cell) => split(law.source(U(cell))));
    speeds.forEach((speed, p) => {
      const c = speed * ratio;
      const rightward = clamp(1 / 2 + c / 0.2, 0, 1);
      const mean = times(1 / 2, plus(left[p], right[p]));
      const part = (cell) => (treatment !== 'upwind' ? mean : cell >= 0 ? left[p] : right[p]);
      const share = (cell) =>
        abs(c) > 1 ? roeA(c)(cell) / c : cell === 0 ? rightward : cell === -1 ? 1 - rightward : 0;
      rates.forEach(
        (rate, j) => (rates[j] = plus(rate, times(weight * share(j - face), part(j - face)))),
      );
    });
  }
  return rates;
}
