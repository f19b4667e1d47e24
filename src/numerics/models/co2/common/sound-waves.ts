import type { Cells } from '../../../engine/cells.ts';

/** Where a model keeps these among a slot's derived values. */
interface Places {
  pressure: number;
  soundSpeed: number;
  grueneisen: number;
}

/**
 * The two sound waves at a face, for a fluid that moves as one; Glaister, J. Comput. Phys. 74 (1988).
 * Their vectors are (1, u ∓ c, H ∓ uc). A state is some masses, their momenta, and the energy.
 */
export class SoundWaves {
  velocity = NaN;
  soundSpeed = NaN;
  enthalpy = NaN;
  /** The strengths of the two waves, by mass. */
  readonly strengths = new Float64Array(2);

  constructor(
    private readonly places: Places,
    private readonly masses: number,
  ) {}

  /** Splits a vector. Without one it splits the face's jump, by the true change of pressure. */
  split({ state, derived, size, extra }: Cells, face: number, vector?: Float64Array): void {
    const { places } = this;
    let weights = 0;
    let u = 0;
    let enthalpy = 0;
    let c = 0;
    let grueneisen = 0;
    let dMass = 0;
    let dMomentum = 0;
    let dPressure = 0;
    for (let slot = face - 1, sign = -1; slot <= face; slot++, sign = 1) {
      const density = this.mass(state, slot * size);
      const momentum = this.momentum(state, slot * size, size);
      const pressure = derived[slot * extra + places.pressure];
      const weight = Math.sqrt(density);
      weights += weight;
      u += momentum / weight;
      enthalpy += (state[(slot + 1) * size - 1] + pressure) / weight;
      c += weight * derived[slot * extra + places.soundSpeed];
      grueneisen += weight * derived[slot * extra + places.grueneisen];
      dMass += sign * density;
      dMomentum += sign * momentum;
      dPressure += sign * pressure;
    }
    this.velocity = u /= weights;
    this.enthalpy = enthalpy /= weights;
    this.soundSpeed = c /= weights;
    if (vector) {
      dMass = this.mass(vector, 0);
      dMomentum = this.momentum(vector, 0, size);
      const heat = vector[size - 1] - u * dMomentum + (u * u - enthalpy) * dMass;
      dPressure = c * c * dMass + (grueneisen / weights) * heat;
    }
    const push = c * (dMomentum - u * dMass);
    this.strengths[0] = (dPressure - push) / (2 * c * c);
    this.strengths[1] = (dPressure + push) / (2 * c * c);
  }

  /** Side 0 is the wave that runs left, and 1 the one that runs right. */
  speed(side: number): number {
    return this.velocity + (2 * side - 1) * this.soundSpeed;
  }

  energy(side: number): number {
    return (
      this.strengths[side] * (this.enthalpy + (2 * side - 1) * this.velocity * this.soundSpeed)
    );
  }

  private mass(values: Float64Array, at: number): number {
    return sum(values, at, at + this.masses);
  }

  private momentum(values: Float64Array, at: number, size: number): number {
    return sum(values, at + this.masses, at + size - 1);
  }
}

function sum(values: Float64Array, from: number, to: number): number {
  let total = 0;
  for (let k = from; k < to; k++) total += values[k];
  return total;
}
