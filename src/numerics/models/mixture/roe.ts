import type { Cells } from '../../engine/cells.ts';
import type { ConservationLaw } from '../../engine/conservation-law.ts';
import { Unsolvable, type Waves } from '../../engine/waves.ts';
import type { Averaging } from './averaging.ts';
import { DENSITY, ENTHALPY, EXTRA, PRESSURE, VELOCITY } from './layout.ts';

const NO_SOUND =
  'The Roe average of two neighbouring states has no real sound speed. Try the closed-form ' +
  'averaging, or the Godunov scheme.';

/**
 * The Roe matrix of Morin et al., §3.2. Its N waves of speed û go as one contact: limited one by
 * one, as the paper's basis (2.43)–(2.44) would have it, they disturb the pressure.
 */
export class MixtureRoe {
  private readonly fractions: Float64Array;
  private readonly slopes: Float64Array;
  private readonly jump: Float64Array;
  private density = NaN;
  private velocity = NaN;
  private enthalpy = NaN;
  private sound = NaN;

  constructor(
    private readonly count: number,
    private readonly averaging: Averaging,
  ) {
    this.fractions = new Float64Array(count);
    this.slopes = new Float64Array(count + 1);
    this.jump = new Float64Array(count + 2);
  }

  solve(cells: Cells, from: number, to: number, waves: Waves): void {
    const { derived, size } = cells;
    const { jump } = this;
    for (let face = from; face < to; face++) {
      if (waves.skipsFlat && cells.isFlat(face)) continue;
      this.average(cells, face);
      for (let k = 0; k < size; k++) jump[k] = cells.jump(face, k);
      // With Δp and Δu themselves, the waves carry ΔF whatever the rounding in the slopes.
      const right = face * EXTRA;
      const dp = derived[right + PRESSURE] - derived[right - EXTRA + PRESSURE];
      const du = derived[right + VELOCITY] - derived[right - EXTRA + VELOCITY];
      this.addWaves(face, jump, dp, this.density * du, waves);
    }
  }

  split(cells: Cells, face: number, vector: Float64Array, waves: Waves): void {
    this.average(cells, face);
    const { count, slopes, velocity: u } = this;
    let mass = 0;
    let dp = 0;
    for (let i = 0; i < count; i++) {
      mass += vector[i];
      dp += slopes[i] * vector[i];
    }
    // Eq. (2.33).
    dp += slopes[count] * (vector[count + 1] - u * vector[count] + 0.5 * u * u * mass);
    this.addWaves(face, vector, dp, vector[count] - u * mass, waves);
  }

  /** Eqs. (3.85)–(3.87) and (3.93), and the sound speed (2.48) of these means. */
  private average(cells: Cells, face: number): void {
    const { state, derived, size } = cells;
    const { count, fractions, slopes } = this;
    const right = face * EXTRA;
    const left = right - EXTRA;
    const rootL = Math.sqrt(derived[left + DENSITY]);
    const rootR = Math.sqrt(derived[right + DENSITY]);
    const scale = 1 / (rootL + rootR);
    const u = scale * (rootL * derived[left + VELOCITY] + rootR * derived[right + VELOCITY]);
    const H = scale * (rootL * derived[left + ENTHALPY] + rootR * derived[right + ENTHALPY]);
    const weightL = scale / rootL;
    const weightR = scale / rootR;
    this.averaging(cells, face, slopes);
    let square = (H - 0.5 * u * u) * slopes[count];
    for (let i = 0; i < count; i++) {
      fractions[i] = weightL * state[(face - 1) * size + i] + weightR * state[face * size + i];
      square += fractions[i] * slopes[i];
    }
    if (!(square > 0 && square < Infinity)) throw new Unsolvable(NO_SOUND, face);
    this.density = rootL * rootR;
    this.velocity = u;
    this.enthalpy = H;
    this.sound = Math.sqrt(square);
  }

  /** The sound waves (2.56) that carry the vector's Δp and ρ̂Δu, and the rest as the contact. */
  private addWaves(
    face: number,
    vector: Float64Array,
    dp: number,
    impulse: number,
    waves: Waves,
  ): void {
    const { count, fractions, velocity: u, enthalpy: H, sound: c } = this;
    const perTwoC2 = 0.5 / (c * c);
    const leftward = (dp - c * impulse) * perTwoC2;
    const rightward = (dp + c * impulse) * perTwoC2;
    waves.reserve(3);
    const { jumps } = waves;
    const first = waves.add(face, u - c);
    const contact = waves.add(face, u);
    const last = waves.add(face, u + c);
    for (let i = 0; i < count; i++) {
      jumps[first + i] = leftward * fractions[i];
      jumps[last + i] = rightward * fractions[i];
    }
    jumps[first + count] = leftward * (u - c);
    jumps[last + count] = rightward * (u + c);
    jumps[first + count + 1] = leftward * (H - u * c);
    jumps[last + count + 1] = rightward * (H + u * c);
    for (let k = 0; k < count + 2; k++) {
      jumps[contact + k] = vector[k] - (jumps[first + k] + jumps[last + k]);
    }
  }
}

/** A component with less than this share of a contact's jump in mass has only rounding in it. */
const FAINT = 1e-10;

/**
 * One ratio θ for a whole contact does not speak for each of three or more components. So φ is held
 * below twice each mass's own ratio, the TVD bound, or that mass could turn negative.
 */
export function greatestPhi(count: number): ConservationLaw['greatestPhi'] {
  return (family, jumps, local, upwind) => {
    let greatest = Infinity;
    if (family !== 1) return greatest;
    let whole = 0;
    for (let i = 0; i < count; i++) whole += Math.abs(jumps[local + i]);
    for (let i = 0; i < count; i++) {
      if (Math.abs(jumps[local + i]) <= FAINT * whole) continue;
      greatest = Math.min(greatest, Math.max(0, (2 * jumps[upwind + i]) / jumps[local + i]));
    }
    return greatest;
  };
}
