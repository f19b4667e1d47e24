/** A stiffened gas: p = (γ − 1)ρe − γp∞, with the enthalpy c_p·T. */
export interface StiffenedGas {
  name: string;
  gamma: number;
  pInf: number;
  cp: number;
}

const MOST_ITERATIONS = 100;

/** A partial density that rounding has made negative counts as zero. */
export function present(mass: number): number {
  return mass < 0 ? 0 : mass;
}

/** Two components, whose pressure is the root of a quadratic. The soft one has the lesser p∞. */
class Pair {
  private readonly softIndex: number;
  private readonly soft: StiffenedGas & { R: number };
  private readonly stiff: StiffenedGas & { R: number };

  constructor(
    components: readonly StiffenedGas[],
    private readonly found: StiffenedMixture['found'],
  ) {
    const gases = components.map((gas) => ({ ...gas, R: gas.cp - gas.cp / gas.gamma }));
    this.softIndex = gases[0].pInf <= gases[1].pInf ? 0 : 1;
    this.soft = gases[this.softIndex];
    this.stiff = gases[1 - this.softIndex];
  }

  equilibrate(masses: Float64Array, at: number, energy: number): void {
    const { soft, stiff, softIndex, found } = this;
    const softMass = present(masses[at + softIndex]);
    const stiffMass = present(masses[at + 1 - softIndex]);
    const perCapacity = 1 / (softMass * soft.cp + stiffMass * stiff.cp);
    const softShare = softMass * soft.R * perCapacity;
    const stiffShare = stiffMass * stiff.R * perCapacity;
    const spare = energy - soft.pInf;
    // a·q² + b·q = c, for q = p + p∞ of the soft one. In units of `spare`, so that no square overflows.
    const gap = (stiff.pInf - soft.pInf) / spare;
    const a = 1 - softShare - stiffShare;
    const b = gap * (1 - softShare) - softShare - stiffShare;
    const c = gap * softShare;
    const root = Math.sqrt(b * b + 4 * a * c);
    const q = b > 0 ? (2 * c) / (root + b) : (root - b) / (2 * a);
    const p = q * spare - soft.pInf;
    found.p = spare > 0 && p > -soft.pInf ? p : NaN;
    found.T = (energy + found.p) * perCapacity;
    // From differentiating the quadratic along an isentrope. `root` is its slope.
    found.bulkModulus = Number.isNaN(found.p) ? NaN : q * spare * ((q + gap) / root);
  }
}

/**
 * Immiscible stiffened gases at one pressure and one temperature; Morin et al., §2.1.
 *
 * With Rᵢ = c_pᵢ − c_vᵢ, C = Σmᵢc_pᵢ and wᵢ = 1/(p + p∞ᵢ), the components fill the volume,
 * T·ΣmᵢRᵢwᵢ = 1, and hold the enthalpy, ε + p = C·T. The methods read the partial densities mᵢ
 * from `masses[at + i]`, and count one that rounding has made negative as zero.
 */
export class StiffenedMixture {
  readonly count: number;
  readonly cp: Float64Array;
  readonly pInf: Float64Array;
  readonly gasConstant: Float64Array;
  /** The pressure, −p∞ of the softest component, at which that one expands without bound. */
  readonly floor: number;

  /** What `equilibrate` found: the pressure, the temperature and ρc². */
  readonly found = { p: NaN, T: NaN, bulkModulus: NaN };
  private readonly pair?: Pair;

  constructor(readonly components: readonly StiffenedGas[]) {
    this.count = components.length;
    this.cp = Float64Array.from(components, ({ cp }) => cp);
    this.pInf = Float64Array.from(components, ({ pInf }) => pInf);
    this.gasConstant = Float64Array.from(components, ({ cp, gamma }) => cp - cp / gamma);
    this.floor = 0 - Math.min(...this.pInf);
    if (this.count === 2) this.pair = new Pair(components, this.found);
  }

  /** The same gases with pressures counted from `floor`, which keeps their digits near a vacuum. */
  fromFloor(): StiffenedMixture {
    const { components, floor } = this;
    return new StiffenedMixture(components.map((gas) => ({ ...gas, pInf: gas.pInf + floor })));
  }

  /** The density of one component by itself. */
  density(component: number, p: number, T: number): number {
    return (p + this.pInf[component]) / (this.gasConstant[component] * T);
  }

  /** C, per unit volume. */
  heatCapacity(masses: Float64Array, at: number): number {
    let capacity = 0;
    for (let i = 0; i < this.count; i++) capacity += present(masses[at + i]) * this.cp[i];
    return capacity;
  }

  /** ΣmᵢRᵢwᵢ, which is 1/T. For mass fractions in place of the mᵢ, it is 1/(ρT). */
  coldness(masses: Float64Array, at: number, p: number): number {
    const { pInf, gasConstant } = this;
    let sum = 0;
    for (let i = 0; i < this.count; i++) {
      sum += (present(masses[at + i]) * gasConstant[i]) / (p + pInf[i]);
    }
    return sum;
  }

  /** ΣmᵢRᵢwᵢ(p)wᵢ(other): how fast 1/T falls between two pressures at fixed masses. */
  softness(masses: Float64Array, at: number, p: number, other: number): number {
    const { pInf, gasConstant } = this;
    let sum = 0;
    for (let i = 0; i < this.count; i++) {
      sum += (present(masses[at + i]) * gasConstant[i]) / ((p + pInf[i]) * (other + pInf[i]));
    }
    return sum;
  }

  /** ρc², which is −v·∂p/∂v at fixed entropy. */
  bulkModulus(masses: Float64Array, at: number, p: number, T: number): number {
    return 1 / (T * this.softness(masses, at, p, p) - 1 / (T * this.heatCapacity(masses, at)));
  }

  /** Fills `found` for the internal energy ε per unit volume; with NaN if there is no state. */
  equilibrate(masses: Float64Array, at: number, energy: number): void {
    const { pair, found } = this;
    if (pair) return pair.equilibrate(masses, at, energy);
    found.p = this.pressure(masses, at, energy);
    found.T = (energy + found.p) / this.heatCapacity(masses, at);
    found.bulkModulus = this.bulkModulus(masses, at, found.p, found.T);
  }

  /**
   * The pressure at the internal energy ε per unit volume, or NaN if there is none above `floor`.
   *
   * It takes the place of the paper's (2.62)–(2.63). The two expressions for T differ by a concave,
   * rising function of p, so Newton's method climbs to the root from any lower bound. Halley's
   * takes over near it.
   */
  pressure(masses: Float64Array, at: number, energy: number): number {
    const { count, pInf, gasConstant, floor } = this;
    const perCapacity = 1 / this.heatCapacity(masses, at);
    let p = this.pressureBound(masses, at, energy, perCapacity);
    for (let iteration = 0; iteration < MOST_ITERATIONS && p > floor; iteration++) {
      let coldness = 0;
      let softness = 0;
      let bend = 0;
      for (let i = 0; i < count; i++) {
        const w = 1 / (p + pInf[i]);
        const term = present(masses[at + i]) * gasConstant[i] * w;
        coldness += term;
        softness += term * w;
        bend += term * w * w;
      }
      const T = 1 / coldness;
      const residual = (energy + p) * perCapacity - T;
      const slope = softness * T * T - perCapacity;
      const halley = residual * T * T * (softness * softness * T - bend);
      const isNear = Math.abs(halley) < 0.5 * slope * slope;
      const step = isNear ? (residual * slope) / (slope * slope + halley) : residual / slope;
      p += step;
      // The error is about the cube of the last step, unless rounding hides it first.
      if (Math.abs(step) < 1e-5 * (p - floor) || Math.abs(residual) < 1e-15 * T) {
        return p > floor ? p : NaN;
      }
    }
    return NaN;
  }

  /** T(to)/T(from) at fixed entropy and composition. */
  isentropicWarming(masses: Float64Array, from: number, to: number): number {
    let exponent = 0;
    for (let i = 0; i < this.count; i++) {
      const expansion = Math.log((to + this.pInf[i]) / (from + this.pInf[i]));
      exponent += present(masses[i]) * this.gasConstant[i] * expansion;
    }
    return Math.exp(exponent / this.heatCapacity(masses, 0));
  }

  /** No component takes more than the whole volume, nor is the blend softer than its mean p∞. */
  private pressureBound(
    masses: Float64Array,
    at: number,
    energy: number,
    perCapacity: number,
  ): number {
    const { pInf, gasConstant, floor } = this;
    let bound = floor + 1e-15 * (energy + floor);
    let total = 0;
    let stiffness = 0;
    for (let i = 0; i < this.count; i++) {
      const share = present(masses[at + i]) * gasConstant[i] * perCapacity;
      const alone = share * energy - pInf[i];
      if (alone > bound * (1 - share)) bound = alone / (1 - share);
      total += share;
      stiffness += share * pInf[i];
    }
    return energy + floor > 0
      ? Math.max(bound, (total * total * energy - stiffness) / (total * (1 - total)))
      : NaN;
  }
}
