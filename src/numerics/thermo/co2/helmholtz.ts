import { BELLS, CRITICAL_TERMS, IDEAL, POWERS, VIBRATIONS } from './coefficients.ts';

const { abs, exp, log, sqrt } = Math;

/** Terms damped by more than this exponent are below rounding. */
const NEGLIGIBLE = -60;

/** The critical terms are far smaller than the bells: past this they move c_v by about 1e-12. */
const NEGLIGIBLE_IF_CRITICAL = -41;

const deltaTo = new Float64Array(11).fill(1);
const tauTo = new Float64Array(29).fill(1);
const tauToQuarters = new Float64Array(4).fill(1);
const decay = new Float64Array(7).fill(1);

/**
 * The reduced Helmholtz energy φ(δ, τ) of Span and Wagner; Hammer and Morin, eqs. (55)–(57). Each
 * derivative is scaled by its variables: `dt` is δτ·∂²φ/∂δ∂τ.
 */
export class Helmholtz {
  value = NaN;
  d = NaN;
  t = NaN;
  dd = NaN;
  tt = NaN;
  dt = NaN;

  evaluate(delta: number, tau: number): void {
    for (let k = 1; k < deltaTo.length; k++) deltaTo[k] = deltaTo[k - 1] * delta;
    for (let k = 1; k < tauTo.length; k++) tauTo[k] = tauTo[k - 1] * tau;
    this.setIdeal(delta, tau);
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

  private setIdeal(delta: number, tau: number): void {
    const { a1, a2, a3 } = IDEAL;
    this.value = log(delta) + a1 + a2 * tau + a3 * log(tau);
    this.d = 1;
    this.t = a2 * tau + a3;
    this.dd = -1;
    this.tt = -a3;
    this.dt = 0;
    for (const { a, theta } of VIBRATIONS) {
      const excited = exp(-theta * tau);
      const ratio = (theta * tau) / (1 - excited);
      this.value += a * log(1 - excited);
      this.t += a * ratio * excited;
      this.tt -= a * ratio * ratio * excited;
    }
  }

  private addPowers(tau: number): void {
    const quarter = sqrt(sqrt(tau));
    for (let k = 1; k < 4; k++) tauToQuarters[k] = tauToQuarters[k - 1] * quarter;
    for (let c = 1; c < decay.length; c++) decay[c] = exp(-deltaTo[c]);
    for (const { n, d, t, c } of POWERS) {
      const quarters = 4 * t;
      const term = n * deltaTo[d] * tauTo[quarters >> 2] * tauToQuarters[quarters & 3] * decay[c];
      const slope = c * deltaTo[c];
      this.add(term, d - slope, t, -d - (c - 1) * slope, -t, 0);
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
