/** Where `derive` keeps each of a slot's values. */
export const ALPHA = 0;
export const PRESSURE = 1;
export const GAS_VELOCITY = 2;
export const LIQUID_VELOCITY = 3;
export const TEMPERATURE = 4;
export const GAS_MASS = 5;
export const LIQUID_MASS = 6;
/** α_g·ρ_g·h_g, or 0 in one phase, where it drops out of the flux. */
export const GAS_ENTHALPY = 7;
/** Δp */
export const INTERFACE_PRESSURE = 8;
export const SOUND_SPEED = 9;
export const GRUENEISEN = 10;
export const EXTRA = 11;

/** The first four are what MUSCL reconstructs, and what is averaged at a face. */
export const PRIMITIVES = 4;

export function isTwoPhase(alpha: number): boolean {
  return alpha > 0 && alpha < 1;
}

/** The mean of the two states at a face; Hammer and Morin, eq. (70). */
export function mean(derived: Float64Array, face: number, k: number): number {
  return 0.5 * (derived[(face - 1) * EXTRA + k] + derived[face * EXTRA + k]);
}

export function joinsMixtures(derived: Float64Array, face: number): boolean {
  return (
    isTwoPhase(derived[(face - 1) * EXTRA + ALPHA]) && isTwoPhase(derived[face * EXTRA + ALPHA])
  );
}
