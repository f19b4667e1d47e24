import { integrate } from '../../core/quadrature.ts';
import { crossing, type Curve } from '../../core/roots.ts';
import type { StiffenedMixture } from '../../thermo/stiffened-mixture.ts';

/** This many e-folds of pressure into a fan, the velocity's slope is a plain exponential. */
const ASYMPTOTE = 50;
/** The widest stretch of ln p that one Gauss rule integrates to rounding. */
const PANEL = 1;
/** A change of ln p whose cube is below rounding. */
const FAINT = 1e-5;

/**
 * The mixture on one side of a Riemann problem, and the sound wave that runs into it. The wave
 * keeps the mass fractions. Pressures count from the floor, and a `level` is the logarithm of one.
 * As a curve, it gives the speed of the fan's characteristic at a level, in the wave's direction.
 */
export class Flank implements Curve {
  u = 0;
  p = 0;
  level = 0;
  /** ρc. */
  impedance = 0;
  /** The wave's outer and inner edge. */
  head = 0;
  tail = 0;
  private readonly fractions: Float64Array;
  private T = 0;
  private cp = 0;
  private volume = 0;
  private starPressure = 0;
  private starVelocity = 0;
  private starVolume = 0;
  /** The specific volume, and −dv/dp along the wave, at the pressure last probed. */
  private probedVolume = 0;
  private compliance = 0;

  /** `direction` is −1 on the left and 1 on the right. */
  constructor(
    private readonly gases: StiffenedMixture,
    private readonly direction: number,
  ) {
    this.fractions = new Float64Array(gases.count);
  }

  /** Takes (m₁ … m_N, u, p). */
  set(primitive: Float64Array): void {
    const { gases, fractions } = this;
    let density = 0;
    for (let i = 0; i < gases.count; i++) density += primitive[i];
    for (let i = 0; i < gases.count; i++) fractions[i] = primitive[i] / density;
    this.u = primitive[gases.count];
    this.p = primitive[gases.count + 1];
    this.level = Math.log(this.p);
    this.T = 1 / gases.coldness(primitive, 0, this.p);
    this.cp = gases.heatCapacity(fractions, 0);
    this.volume = 1 / density;
    this.probeIsentrope(this.p);
    this.impedance = 1 / Math.sqrt(this.compliance);
  }

  /** The velocity that the wave adds in its own direction, when it takes the mixture to `level`. */
  velocityChange(level: number): number {
    // An isentrope and a Hugoniot curve part only at third order, and the second costs far less.
    if (level > this.level - FAINT) {
      const rise = this.p * Math.expm1(level - this.level);
      this.probeHugoniot(this.p + rise);
      return rise * Math.sqrt(this.compliance);
    }
    const bend = Math.max(level, this.level - ASYMPTOTE);
    const panels = Math.ceil((this.level - bend) / PANEL);
    const width = (this.level - bend) / panels;
    let loss = 0;
    for (let panel = 0; panel < panels; panel++) {
      loss += integrate(this.velocitySlope, bend + panel * width, bend + (panel + 1) * width);
    }
    if (level < bend) {
      const slope = this.velocitySlope(bend);
      const decay = Math.log(this.velocitySlope(level) / slope);
      loss += slope * (bend - level) * (decay === 0 ? 1 : Math.expm1(decay) / decay);
    }
    return -loss;
  }

  evaluate(level: number): number {
    const change = this.velocityChange(level);
    this.probeIsentrope(Math.exp(level));
    return this.direction * this.u + change + this.probedVolume / Math.sqrt(this.compliance);
  }

  /** The speed of the outer edge of a wave that takes the mixture to the pressure p. */
  headAt(p: number): number {
    if (p <= this.p) return this.u + this.direction * this.volume * this.impedance;
    this.probeHugoniot(p);
    return this.u + (this.direction * this.volume) / Math.sqrt(this.compliance);
  }

  /** Sets the wave that ends at this level and velocity. */
  reach(level: number, velocity: number): void {
    const { direction } = this;
    const p = (this.starPressure = level === this.level ? this.p : Math.exp(level));
    this.starVelocity = velocity;
    this.head = this.tail = this.headAt(p);
    if (p > this.p) this.probeHugoniot(p);
    else this.probeIsentrope(p);
    this.starVolume = this.probedVolume;
    if (p >= this.p) return;
    const tail = velocity + (direction * this.starVolume) / Math.sqrt(this.compliance);
    // Rounding must not turn a faint fan inside out.
    if (direction * tail < direction * this.head) this.tail = tail;
  }

  sampleUndisturbed(primitive: Float64Array): void {
    this.write(this.volume, this.u, this.p, primitive);
  }

  sampleStar(primitive: Float64Array): void {
    this.write(this.starVolume, this.starVelocity, this.starPressure, primitive);
  }

  sampleFan(ray: number, primitive: Float64Array): void {
    const { direction } = this;
    if (direction * ray >= direction * this.head) return this.sampleUndisturbed(primitive);
    if (direction * ray <= direction * this.tail) return this.sampleStar(primitive);
    const level = crossing(this, direction * ray, Math.log(this.starPressure), this.level);
    const u = this.u + direction * this.velocityChange(level);
    this.probeIsentrope(Math.exp(level));
    this.write(this.probedVolume, u, Math.exp(level), primitive);
  }

  /** du/d(ln p) = p/(ρc) in a fan. */
  private readonly velocitySlope = (level: number): number => {
    const p = Math.exp(level);
    this.probeIsentrope(p);
    return p * Math.sqrt(this.compliance);
  };

  private probeIsentrope(p: number): void {
    const { gases, fractions } = this;
    const T = this.T * gases.isentropicWarming(fractions, this.p, p);
    const coldness = gases.coldness(fractions, 0, p);
    this.probedVolume = T * coldness;
    this.compliance = T * (gases.softness(fractions, 0, p, p) - (coldness * coldness) / this.cp);
  }

  /** The Hugoniot relation c_p·ΔT = ½(v + v*)Δp is linear in T*, since v* = T*·coldness. */
  private probeHugoniot(p: number): void {
    const { gases, fractions, T } = this;
    const dp = p - this.p;
    const coldness = gases.coldness(fractions, 0, p);
    const warming = (this.volume + T * coldness) / (2 * this.cp - dp * coldness);
    this.probedVolume = (T + warming * dp) * coldness;
    this.compliance = T * gases.softness(fractions, 0, p, this.p) - warming * coldness;
  }

  private write(volume: number, u: number, p: number, primitive: Float64Array): void {
    const { count } = this.gases;
    for (let i = 0; i < count; i++) primitive[i] = this.fractions[i] / volume;
    primitive[count] = u;
    primitive[count + 1] = p;
  }
}
