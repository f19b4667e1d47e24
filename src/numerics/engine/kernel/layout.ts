/** The byte addresses of what the kernel and its caller hand each other. Both compile this file. */

/** Not a power of two, so that the rows below do not compete for the same lines of the cache. */
export const MOST_WAVES = 4000;

// A row has a number for each wave, and room for a pair that starts at the last.
const ROW = 8 * (MOST_WAVES + 2);

/** The states of a stretch of cells. While waves are laid it is free, as a margin before `FACES`. */
export const STATES = 0;
export const FACES = ROW;
export const SPEEDS = 2 * ROW;
/** For a limiter: W·W, W·W of the family's next wave, and θ, which then becomes φ. */
export const SQUARES = 3 * ROW;
export const PRODUCTS = 4 * ROW;
export const PHIS = 5 * ROW;
/** The shares of a limited wave, or of a step, for the faces left and right of where it lands. */
export const LEFTS = 6 * ROW;
export const RIGHTS = 7 * ROW;
/** The steps of the waves' shapes, one shape after another. */
export const POSITIONS = 8 * ROW;
export const SHARES = 9 * ROW;
/** For each wave: the step after its last, and its even band's first face, last face and density. */
export const STEP_ENDS = 10 * ROW;
export const BAND_FROMS = 11 * ROW;
export const BAND_TOS = 12 * ROW;
export const DENSITIES = 13 * ROW;
/** The last fixed address. How far it goes, and what follows, depends on the model and the grid. */
export const JUMPS = 14 * ROW;

/** In `BAND_FROMS`, for a wave that has only steps. */
export const NO_BAND = 0x7fffffff;

/** Nested running sums gather round-off, so the inner one starts again after this many cells. */
export const RESTART = 64;
