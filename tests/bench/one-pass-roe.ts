/**
 * The yardstick: first-order Roe for the Euler equations on a ring, in one pass and in place, with
 * no checks. It carries the left cell and the left flux in locals, and finds the next step's speed.
 */
function step(state, cells, ratio) {
  const last = 3 * cells;
  state.copyWithin(0, last, last + 3);
  state.copyWithin(last + 3, 3, 6);
  let rhoL = state[0];
  let mL = state[1];
  let eL = state[2];
  let rootL = Math.sqrt(rhoL);
  let uL = mL / rhoL;
  let pL = 0.4 * (eL - 0.5 * mL * uL);
  let hL = (eL + pL) / rhoL;
  let f0 = 0;
  let f1 = 0;
  let f2 = 0;
  let fastest = 0;
  for (let at = 3; at <= last + 3; at += 3) {
    const rho = state[at];
    const m = state[at + 1];
    const e = state[at + 2];
    const volume = 1 / rho;
    const root = Math.sqrt(rho);
    const uR = m * volume;
    const p = 0.4 * (e - 0.5 * m * uR);
    const hR = (e + p) * volume;
    const total = 1 / (rootL + root);
    const u = (rootL * uL + root * uR) * total;
    const h = (rootL * hL + root * hR) * total;
    const kinetic = 0.5 * u * u;
    const c2 = 0.4 * (h - kinetic);
    const c = Math.sqrt(c2);
    const perC2 = 1 / c2;
    const compression = (p - pL) * perC2;
    const push = rootL * root * (uR - uL) * c * perC2;
    const slow = 0.5 * (compression - push) * Math.abs(u - c);
    const contact = (rho - rhoL - compression) * Math.abs(u);
    const fast = 0.5 * (compression + push) * Math.abs(u + c);
    const g0 = mL + m - slow - contact - fast;
    const g1 = mL * uL + pL + m * uR + p - slow * (u - c) - contact * u - fast * (u + c);
    const g2 = mL * hL + m * hR - slow * (h - u * c) - contact * kinetic - fast * (h + u * c);
    state[at - 3] = rhoL - 0.5 * ratio * (g0 - f0);
    state[at - 2] = mL - 0.5 * ratio * (g1 - f1);
    state[at - 1] = eL - 0.5 * ratio * (g2 - f2);
    const speed = Math.abs(u) + c;
    if (speed > fastest) fastest = speed;
    f0 = g0;
    f1 = g1;
    f2 = g2;
    rhoL = rho;
    mL = m;
    eL = e;
    rootL = root;
    uL = uR;
    pL = p;
    hL = hR;
  }
  return fastest;
}

/** Takes equal steps from the fields on [0, 1], and gives the density and the seconds that took. */
export function onePassRoe({ rho, u, p }, steps, dt) {
  const cells = rho.length;
  const state = new Float64Array(3 * cells + 6);
  for (let i = 0; i < cells; i++) {
    state.set([rho[i], rho[i] * u[i], p[i] / 0.4 + (rho[i] * u[i] ** 2) / 2], 3 * i + 3);
  }
  let fastest = 0;
  const start = performance.now();
  for (let n = 0; n < steps; n++) fastest = Math.max(fastest, step(state, cells, dt * cells));
  const seconds = (performance.now() - start) / 1000;
  return { seconds, fastest, rho: rho.map((_, i) => state[3 * i + 3]) };
}

/** Nanoseconds for one cell in one step, on smooth data. */
export function onePassCost(cells, steps) {
  const wave = (mean) =>
    Array.from({ length: cells }, (_, i) => mean + 0.01 * Math.sin((2 * Math.PI * i) / cells));
  const { seconds } = onePassRoe({ rho: wave(1), u: wave(0.3), p: wave(1) }, steps, 0.5 / cells);
  return (1e9 * seconds) / steps / cells;
}
