import { SMALL } from '../../engine/cells.ts';
import type { Waves } from '../../engine/waves.ts';

/** Without slip the two interface waves coincide and the matrix is defective. In m/s. */
const LEAST_GAP = 1e-4;

/** The values from which the matrix is made, at these offsets. */
export const ALPHA_G = 0;
export const ALPHA_L = 1;
export const RHO_G = 2;
export const RHO_L = 3;
export const V_G = 4;
export const V_L = 5;
export const DELTA_P = 6;
export const PRESSURE = 7;
export const EXTRA = 8;

/** The quartic μ⁴ + aμ³ + bμ² + cμ + d over its slope. */
function newtonChange(mu: number, a: number, b: number, c: number, d: number): number {
  const mu2 = mu * mu;
  return (mu2 * (mu2 + (a * mu + b)) + (c * mu + d)) / (mu2 * (4 * mu + 3 * a) + (2 * b * mu + c));
}

/**
 * The model's matrix for U = (α_g·ρ_g, α_l·ρ_l, α_g·ρ_g·v_g, α_l·ρ_l·v_l): Prebeg et al., LTS Roe
 * scheme for a two-fluid model, eq. (2.8). Its last two rows are (a − v_g², b, 2v_g, 0) and
 * (c, d − v_l², 0, 2v_l), which lets a quartic and some algebra stand in for an eigensolver.
 */
export class TwoFluidMatrix {
  readonly eigenvalues = new Float64Array(4);
  private a = NaN;
  private b = NaN;
  private c = NaN;
  private d = NaN;
  private vG = NaN;
  private vL = NaN;

  /** ∂ρ/∂p of each phase. */
  constructor(
    private readonly yieldG: number,
    private readonly yieldL: number,
  ) {}

  /** Sets the matrix to that of the values at an offset. Gives false if it is not hyperbolic. */
  set(values: Float64Array, at: number): boolean {
    const { yieldG, yieldL, eigenvalues } = this;
    const alphaG = values[at + ALPHA_G];
    const alphaL = values[at + ALPHA_L];
    const rhoG = values[at + RHO_G];
    const rhoL = values[at + RHO_L];
    const deltaP = values[at + DELTA_P];
    const kappa = 1 / (alphaG * rhoL * yieldG + alphaL * rhoG * yieldL);
    const a = (this.a = kappa * (rhoL * alphaG + deltaP * alphaL * yieldL));
    this.b = kappa * alphaG * (rhoG - deltaP * yieldG);
    this.c = kappa * alphaL * (rhoL - deltaP * yieldL);
    const d = (this.d = kappa * (rhoG * alphaL + deltaP * alphaG * yieldG));
    this.vG = values[at + V_G];
    const vL = (this.vL = values[at + V_L]);

    // With μ = λ − v_l and the slip w: μ⁴ − 2wμ³ + (w² − a − d)μ² + 2dwμ + κΔp − dw² = 0.
    const w = this.vG - vL;
    const square = w * w - a - d;
    const linear = 2 * d * w;
    const constant = kappa * deltaP - d * w * w;
    const sound = Math.sqrt(a + d);
    const drift = (w * a) / (a + d);
    // The two outer roots are sought side by side, so that neither waits for its own divisions.
    let slow = drift - sound;
    let fast = drift + sound;
    for (let turn = 0; ; turn++) {
      if (turn === 50) return false;
      const slowChange = newtonChange(slow, -2 * w, square, linear, constant);
      const fastChange = newtonChange(fast, -2 * w, square, linear, constant);
      slow -= slowChange;
      fast -= fastChange;
      // Newton's method squares the error, so these last changes have left only round-off.
      if (Math.abs(slowChange) + Math.abs(fastChange) < 2e-9 * sound) break;
    }
    // Vieta's formulas give the inner roots without cancellation.
    const perOuter = 1 / (slow * fast);
    const product = constant * perOuter;
    const middle = -0.5 * (linear + (slow + fast) * product) * perOuter;
    const gapSquared = 4 * (middle * middle - product);
    const halfGap = 0.5 * Math.sqrt(Math.max(gapSquared, LEAST_GAP ** 2));
    eigenvalues[0] = slow + vL;
    eigenvalues[1] = middle - halfGap + vL;
    eigenvalues[2] = middle + halfGap + vL;
    eigenvalues[3] = fast + vL;
    return slow < middle - halfGap && middle + halfGap < fast && gapSquared > -(LEAST_GAP ** 2);
  }

  /** Adds the four parts of a vector z along the eigenvectors. */
  split(face: number, z: Float64Array, waves: Waves): void {
    const { a, b, c, d, vG, vL, eigenvalues } = this;
    const { jumps } = waves;
    const at = (4 * waves.count) & SMALL;
    for (let family = 0; family < 4; family++) waves.add(face, eigenvalues[family]);

    // Each pressure wave is the residue of (λ − A)⁻¹z at its eigenvalue.
    for (let outer = 0; outer <= 3; outer += 3) {
      const lambda = eigenvalues[outer];
      const x = lambda - vG;
      const y = lambda - vL;
      const hG = (x - vG) * z[0] + z[2];
      const hL = (y - vL) * z[1] + z[3];
      const perSlope = 1 / (2 * x * (y * y - d) + 2 * y * (x * x - a));
      const gas = ((y * y - d) * hG + b * hL) * perSlope;
      const liquid = (c * hG + (x * x - a) * hL) * perSlope;
      jumps[at + 4 * outer] = gas;
      jumps[at + 4 * outer + 1] = liquid;
      jumps[at + 4 * outer + 2] = lambda * gas;
      jumps[at + 4 * outer + 3] = lambda * liquid;
    }

    // Of the rest r, the faster interface wave is (A − λ₂)r/(λ₃ − λ₂).
    const gas = z[0] - jumps[at] - jumps[at + 12];
    const liquid = z[1] - jumps[at + 1] - jumps[at + 13];
    const gasFlow = z[2] - jumps[at + 2] - jumps[at + 14];
    const liquidFlow = z[3] - jumps[at + 3] - jumps[at + 15];
    const gasPush = (a - vG * vG) * gas + b * liquid + 2 * vG * gasFlow;
    const liquidPush = c * gas + (d - vL * vL) * liquid + 2 * vL * liquidFlow;
    const slower = eigenvalues[1];
    const perGap = 1 / (eigenvalues[2] - slower);
    jumps[at + 4] = gas - (jumps[at + 8] = (gasFlow - slower * gas) * perGap);
    jumps[at + 5] = liquid - (jumps[at + 9] = (liquidFlow - slower * liquid) * perGap);
    jumps[at + 6] = gasFlow - (jumps[at + 10] = (gasPush - slower * gasFlow) * perGap);
    jumps[at + 7] = liquidFlow - (jumps[at + 11] = (liquidPush - slower * liquidFlow) * perGap);
  }
}
