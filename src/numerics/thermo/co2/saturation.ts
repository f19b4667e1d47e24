import { CRITICAL, TRIPLE } from './constants.ts';
import { NewtonSearch } from './newton-search.ts';
import { saturate } from './phase-lines.ts';
import type { Phase } from './phase.ts';

/** A millikelvin below the triple point, so that its rounded, published pressure is in range. */
export const COLDEST = TRIPLE.temperature - 1e-3;

/** Nearer to the critical point the two phases drown in rounding, and count as one. */
export const WARMEST = CRITICAL.temperature - 1e-4;

/** The table's coordinate, −(T_c − T)^¼, in which the curve is smooth up to the critical point. */
function placeOf(temperature: number): number {
  return -Math.sqrt(Math.sqrt(CRITICAL.temperature - temperature));
}

function temperatureAt(place: number): number {
  const square = place * place;
  return CRITICAL.temperature - square * square;
}

export const FIRST = placeOf(COLDEST);
const LAST = placeOf(WARMEST);

const PIECES = 512;
const PIECES_PER_UNIT = PIECES / (LAST - FIRST);

// A piece holds four coefficients for each of three shared columns, and of four for each phase.
const PRESSURE = 0;
const PER_MASS = 4;
const PER_VOLUME = 8;
const GAS = 12;
const LIQUID = 28;
const PIECE = 44;
const DENSITY = 0;
const COMPRESSIBILITY = 4;
const HEAT_CAPACITY = 8;
const HEATING = 12;

function columnsOf({ density, soundSpeed, cp, grueneisen }: Phase): number[] {
  const compressibility = 1 / (density * soundSpeed ** 2);
  return [density, compressibility, density * cp, grueneisen * compressibility];
}

function rowAt(temperature: number): number[] {
  const { gas, liquid } = saturate(temperature);
  const perVolume = (gas.energy - liquid.energy) / (1 / gas.density - 1 / liquid.density);
  const perMass = liquid.energy - perVolume / liquid.density;
  return [gas.pressure, perMass, perVolume, ...columnsOf(gas), ...columnsOf(liquid)];
}

/** Each piece is the cubic through four equally spaced states of the equation of state. */
function tabulate(): Float64Array {
  const nodes = Array.from({ length: 3 * PIECES + 1 }, (_, node) =>
    rowAt(temperatureAt(FIRST + node / (3 * PIECES_PER_UNIT))),
  );
  const table = new Float64Array(PIECES * PIECE);
  for (let piece = 0; piece < PIECES; piece++) {
    nodes[3 * piece].forEach((start, column) => {
      const [a, b, c] = [1, 2, 3].map((node) => nodes[3 * piece + node][column] - start);
      const cubic = [
        start,
        9 * a - 4.5 * b + c,
        18 * b - 22.5 * a - 4.5 * c,
        13.5 * (a - b) + 4.5 * c,
      ];
      table.set(cubic, piece * PIECE + 4 * column);
    });
  }
  return table;
}

const TABLE = tabulate();

function value(at: number, t: number): number {
  return TABLE[at] + t * (TABLE[at + 1] + t * (TABLE[at + 2] + t * TABLE[at + 3]));
}

function slope(at: number, t: number): number {
  return PIECES_PER_UNIT * (TABLE[at + 1] + t * (2 * TABLE[at + 2] + 3 * t * TABLE[at + 3]));
}

/** A position counts pieces from the table's start. */
function pieceAt(position: number): number {
  return Math.max(0, Math.min(PIECES - 1, position | 0));
}

/** The energy per volume of a mixture with this density, where a piece starts. */
function energyAt(piece: number, density: number): number {
  return density * TABLE[piece * PIECE + PER_MASS] + TABLE[piece * PIECE + PER_VOLUME];
}

/** The last piece that starts at or below this energy. */
function bisect(density: number, energy: number): number {
  let piece = 0;
  for (let stride = PIECES / 2; stride >= 1; stride >>= 1) {
    if (energyAt(piece + stride, density) <= energy) piece += stride;
  }
  return piece;
}

/** Whether a piece holds a mixture of this density and energy. Only one can, so `bisect` agrees. */
function holdsMixture(piece: number, density: number, energy: number): boolean {
  const next = piece + 1;
  return (
    next < PIECES &&
    energyAt(piece, density) <= energy &&
    energyAt(next, density) > energy &&
    density > TABLE[next * PIECE + GAS + DENSITY] &&
    density < TABLE[next * PIECE + LIQUID + DENSITY]
  );
}

/** A saturated phase. Slopes are by the place. */
export class SaturatedPhase {
  density = NaN;
  densitySlope = NaN;
  /** Its columns start at this index of the table, and are read at the share t of the piece. */
  at = 0;
  t = NaN;

  /** 1/(ρc²) */
  get compressibility(): number {
    return value(this.at + COMPRESSIBILITY, this.t);
  }

  /** ρ·c_p */
  get heatCapacity(): number {
    return value(this.at + HEAT_CAPACITY, this.t);
  }

  /** Γ/(ρc²), which is ∂ln T/∂p at constant entropy. */
  get heating(): number {
    return value(this.at + HEATING, this.t);
  }
}

/** A movable point on the tabulated saturation curve. */
export class Saturation {
  readonly gas = new SaturatedPhase();
  readonly liquid = new SaturatedPhase();
  place = NaN;
  pressure = NaN;
  pressureSlope = NaN;
  private perMass = NaN;
  private perMassSlope = NaN;
  private perVolume = NaN;
  private perVolumeSlope = NaN;
  private piece = 0;
  private readonly search = new NewtonSearch(1e-8);

  get temperature(): number {
    return temperatureAt(this.place);
  }

  /** dp/d ln T along the curve, by Clapeyron's relation. */
  get steepness(): number {
    return this.perVolume + this.pressure;
  }

  /** Γ = ∂p/∂(ρe) of a mixture that keeps this density. */
  grueneisen(density: number): number {
    return this.pressureSlope / this.energySlope(density);
  }

  /**
   * The internal energy per volume of a mixture, or of a saturated phase, with this density. It is
   * a(T)·ρ + b(T), and rises with T wherever a mixture can have that density.
   */
  energy(density: number): number {
    return density * this.perMass + this.perVolume;
  }

  energySlope(density: number): number {
    return density * this.perMassSlope + this.perVolumeSlope;
  }

  /** Outside [0, 1] where no mixture at this point has that density. */
  gasFraction(density: number): number {
    const liquidDensity = this.liquid.density;
    return (liquidDensity - density) / (liquidDensity - this.gas.density);
  }

  moveTo(place: number): this {
    const { gas, liquid } = this;
    const position = (place - FIRST) * PIECES_PER_UNIT;
    const piece = (this.piece = pieceAt(position));
    const at = piece * PIECE;
    const t = (gas.t = liquid.t = position - piece);
    gas.at = at + GAS;
    liquid.at = at + LIQUID;
    this.place = place;
    this.pressure = value(at + PRESSURE, t);
    this.pressureSlope = slope(at + PRESSURE, t);
    this.perMass = value(at + PER_MASS, t);
    this.perMassSlope = slope(at + PER_MASS, t);
    this.perVolume = value(at + PER_VOLUME, t);
    this.perVolumeSlope = slope(at + PER_VOLUME, t);
    gas.density = value(at + GAS + DENSITY, t);
    gas.densitySlope = slope(at + GAS + DENSITY, t);
    liquid.density = value(at + LIQUID + DENSITY, t);
    liquid.densitySlope = slope(at + LIQUID + DENSITY, t);
    return this;
  }

  /** Moves along the tangents, which is as good for a step whose square is below rounding. */
  slideTo(place: number): void {
    const { gas, liquid } = this;
    const step = place - this.place;
    this.place = place;
    this.pressure += step * this.pressureSlope;
    this.perMass += step * this.perMassSlope;
    this.perVolume += step * this.perVolumeSlope;
    gas.density += step * gas.densitySlope;
    liquid.density += step * liquid.densitySlope;
    gas.t = liquid.t += step * PIECES_PER_UNIT;
  }

  /** Each `find` says whether the curve has such a point, and otherwise goes to its end. */
  findTemperature(temperature: number): boolean {
    const clamped = Math.max(COLDEST, Math.min(WARMEST, temperature));
    this.moveTo(placeOf(clamped));
    return clamped === temperature;
  }

  findPressure(pressure: number, guessedTemperature = NaN): boolean {
    const { search } = this;
    let place = search.start(placeOf(guessedTemperature), FIRST, LAST);
    while (search.outcome === 'searching') {
      const position = (place - FIRST) * PIECES_PER_UNIT;
      const piece = pieceAt(position);
      const at = piece * PIECE + PRESSURE;
      const t = position - piece;
      place = search.next(place, value(at, t) - pressure, slope(at, t));
    }
    this.moveTo(place);
    return search.outcome === 'found';
  }

  /** The point at which `energy(density)` has this value. */
  findEnergy(density: number, energy: number): boolean {
    const piece = holdsMixture(this.piece, density, energy) ? this.piece : bisect(density, energy);
    const a = piece * PIECE + PER_MASS;
    const b = piece * PIECE + PER_VOLUME;
    const constant = density * TABLE[a] + TABLE[b] - energy;
    const linear = density * TABLE[a + 1] + TABLE[b + 1];
    const square = density * TABLE[a + 2] + TABLE[b + 2];
    const cube = density * TABLE[a + 3] + TABLE[b + 3];
    const rise = linear + square + cube;
    if (constant > 0 || (piece === PIECES - 1 && constant + rise < 0)) {
      this.moveTo(constant > 0 ? FIRST : LAST);
      return false;
    }
    let t = -constant / rise;
    // Within a piece the energy is so nearly linear that two Newton steps reach rounding.
    for (let round = 0; round < 2; round++) {
      t -=
        (constant + t * (linear + t * (square + t * cube))) /
        (linear + t * (2 * square + 3 * t * cube));
    }
    this.moveTo(FIRST + (piece + Math.max(0, Math.min(1, t))) / PIECES_PER_UNIT);
    return true;
  }

  /** The point at which one of the two phases has this density, sought from the present one. */
  findDensity(density: number): boolean {
    const { search, place: guess } = this;
    const phase = density < CRITICAL.density ? this.gas : this.liquid;
    const sign = density < CRITICAL.density ? 1 : -1;
    this.moveTo(FIRST);
    if (sign * (phase.density - density) > 0) return false;
    this.moveTo(search.start(guess, FIRST, LAST));
    while (search.outcome === 'searching') {
      const excess = sign * (phase.density - density);
      this.moveTo(search.next(this.place, excess, sign * phase.densitySlope));
    }
    return search.outcome === 'found';
  }
}
