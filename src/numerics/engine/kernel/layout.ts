/** The byte addresses of what the kernel and its caller hand each other. Both compile this file. */

/** Not a power of two, so that the rows below do not compete for the same lines of the cache. */
export const MOST_WAVES = 4000;
/** The numbers that fit at `SHAPES`, and at `STATES`. */
export const MOST_NUMBERS = 3000;

// A row has a number for each wave, and room for a pair that starts at the last.
const ROW = 8 * (MOST_WAVES + 2);

export const FACES = 0;
export const SPEEDS = ROW;
/** The limiter's W_upwind·W, and then its φ. */
export const PHIS = 2 * ROW;
/** W·W. */
export const SQUARES = 3 * ROW;
/** The whole cells that a wave crosses, and the shares that land one face to the left and right. */
export const WHOLES = 4 * ROW;
export const LEFTS = 5 * ROW;
export const RIGHTS = 6 * ROW;
/** A number that rises by 1 from a wave to that of the next face, if they cross as many cells. */
export const KEYS = 7 * ROW;
/** For each wave: its band's first and last face and density, its number of steps, and the steps. */
export const SHAPES = 8 * ROW;
export const SHAPE_HEAD = 4;
export const STATES = SHAPES + 8 * MOST_NUMBERS;
/** The last fixed address. How far it goes, and what follows, depends on the model and the grid. */
export const JUMPS = STATES + 8 * MOST_NUMBERS;

/** Nested running sums gather round-off, so the inner one starts again after this many cells. */
export const RESTART = 64;

/** The limiters whose φ the kernel has. */
export const MINMOD = 0;
export const SUPERBEE = 1;
export const MC = 2;
export const VAN_LEER = 3;
export const KOREN = 4;
export const SMART = 5;
export const OSPRE = 6;
export const VAN_ALBADA = 7;
