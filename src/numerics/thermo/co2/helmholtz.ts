import { BELLS, CRITICAL_TERMS, IDEAL, POWERS, VIBRATIONS } from './coefficients.ts';

const { abs, exp, log, sqrt } = Math;

/** Terms damped by more than this exponent are below rounding. */
const NEGLIGIBLE = -60;

/** The critical terms are far smaller than the bells: past this they move c_v by about 1e-12. */
const NEGLIGIBLE_IF_CRITICAL = -41;

const deltaTo = Float64Array.of(1, ...new Array<number>(10).fill(NaN));
/** exp(−δ^c), by c. A search for the temperature keeps its density, and so these. */
const decays = new Float64Array(7).fill(1);
const tauTo = new Float64Array(29).fill(1);
const tauToQuarters = new Float64Array(4).fill(1);

/** The powers by their c, since those of one c share a factor. */
const GROUPS = Array.from(decays, (_, c) => {
  const terms = POWERS.filter((term) => term.c === c);
  return {
    n: Float64Array.from(terms, ({ n }) => n),
    d: Int32Array.from(terms, ({ d }) => d),
    quarters: Int32Array.from(terms, ({ t }) => 4 * t),
  };
});

function raiseDelta(delta: number): void {
  for (let k = 1; k < deltaTo.length; k++) deltaTo[k] = deltaTo[k - 1] * delta;
  for (let c = 1; c < decays.length; c++)
    decays[c] = -deltaTo[c] < NEGLIGIBLE ? 0 : exp(-deltaTo[c]);
}

/** The part of φ that only the entropy needs. Its logarithms would be a fifth of a flash's work. */
export function logarithms(delta: number, tau: number): number {
  let sum = log(delta) + IDEAL.a3 * log(tau);
  for (const { a, theta } of VIBRATIONS) sum += a * log(1 - exp(-theta * tau));
  return sum;
}

/**
 * The reduced Helmholtz energy φ(δ, τ) of Span and Wagner; Hammer and Morin, eqs. (55)–(57). Each
 * derivative is scaled by its variables: `dt` is δτ·∂²φ/∂δ∂τ.
 */
export class Helmholtz {
  /** φ without its `logarithms`. */
  value = NaN;
  d = NaN;
  t = NaN;
  dd = NaN;
  tt = NaN;
  dt = NaN;

  evaluate(delta: number, tau: number): void {
    if (delta !== deltaTo[1]) raiseDelta(delta);
    for (let k = 1; k < tauTo.length; k++) tauTo[k] = tauTo[k - 1] * tau;
    this.setIdeal(tau);
    this.addPowers(tau);
    this.addBells(delta, tau);
    this.addCriticalTerms(delta, tau);
  }

  /** Adds a term, given the scaled derivatives of its logarithm. */
  private add(term: number, d: number, t: number, dd: number, tt: number, dt: number): void {
    this.value += term;
    this.d += term * d;
    this.t += term * t;
    this.dd += term * (d * d + dd);
    this.tt += term * (t * t + tt);
    this.dt += term * (d * t + dt);
  }

  private setIdeal(tau: number): void {
    const { a1, a2, a3 } = IDEAL;
    this.value = a1 + a2 * tau;
    this.d = 1;
    this.t = a2 * tau + a3;
    this.dd = -1;
    this.tt = -a3;
    this.dt = 0;
    for (const { a, theta } of VIBRATIONS) {
      const excited = exp(-theta * tau);
      const ratio = (theta * tau) / (1 - excited);
      this.t += a * ratio * excited;
      this.tt -= a * ratio * ratio * excited;
    }
  }

  private addPowers(tau: number): void {
    const quarter = sqrt(sqrt(tau));
    for (let k = 1; k < 4; k++) tauToQuarters[k] = tauToQuarters[k - 1] * quarter;
    for (let c = 0; c < GROUPS.length; c++) {
      const decay = decays[c];
      if (decay === 0) continue;
      const { n, d, quarters } = GROUPS[c];
      // The sums of n·δ^d·τ^t, weighted by each product of the exponents.
      let sum = 0;
      let byD = 0;
      let byT = 0;
      let byDD = 0;
      let byTT = 0;
      let byDT = 0;
      for (let i = 0; i < n.length; i++) {
        const t = 0.25 * quarters[i];
        const term =
          n[i] * deltaTo[d[i]] * tauTo[quarters[i] >> 2] * tauToQuarters[quarters[i] & 3];
        sum += term;
        byD += term * d[i];
        byT += term * t;
        byDD += term * d[i] * (d[i] - 1);
        byTT += term * t * (t - 1);
        byDT += term * d[i] * t;
      }
      const slope = c * deltaTo[c];
      this.value += decay * sum;
      this.d += decay * (byD - slope * sum);
      this.t += decay * byT;
      this.dd += decay * (byDD - 2 * slope * byD + slope * (slope - c + 1) * sum);
      this.tt += decay * byTT;
      this.dt += decay * (byDT - slope * byT);
    }
  }

  private addBells(delta: number, tau: number): void {
    for (const { n, d, t, alpha, beta, gamma } of BELLS) {
      const exponent = -alpha * (delta - 1) ** 2 - beta * (tau - gamma) ** 2;
      if (exponent < NEGLIGIBLE) continue;
      this.add(
        n * deltaTo[d] * tauTo[t] * exp(exponent),
        d - 2 * alpha * delta * (delta - 1),
        t - 2 * beta * tau * (tau - gamma),
        -d - 2 * alpha * delta * delta,
        -t - 2 * beta * tau * tau,
        0,
      );
    }
  }

  private addCriticalTerms(delta: number, tau: number): void {
    const x = delta - 1;
    for (const { n, a, b, beta, A, B, C, D } of CRITICAL_TERMS) {
      const exponent = -C * x * x - D * (tau - 1) ** 2;
      if (exponent < NEGLIGIBLE_IF_CRITICAL) continue;
      // Each power is taken two short, so that no derivative divides by x.
      const inTheta = A * abs(x) ** (1 / beta - 2);
      const inDistance = B * abs(x) ** (2 * a - 2);
      const theta = 1 - tau + inTheta * x * x;
      const thetaD = (inTheta * x) / beta;
      const thetaDD = (inTheta / beta) * (1 / beta - 1);
      // The heat capacity is infinite at the critical point; the floor keeps it a number.
      const distance = Math.max(theta * theta + inDistance * x * x, 1e-30);
      const byD = (2 * (theta * thetaD + a * inDistance * x)) / distance;
      const byDD = (2 * (thetaD ** 2 + theta * thetaDD + a * (2 * a - 1) * inDistance)) / distance;
      const byT = (-2 * theta) / distance;
      this.add(
        n * delta * distance ** b * exp(exponent),
        1 + delta * (b * byD - 2 * C * x),
        tau * (b * byT - 2 * D * (tau - 1)),
        -1 + delta * delta * (b * (byDD - byD * byD) - 2 * C),
        tau * tau * (b * (2 / distance - byT * byT) - 2 * D),
        delta * tau * b * ((-2 * thetaD) / distance - byD * byT),
      );
    }
  }
}
