import { CRITICAL, HIGHEST } from './constants.ts';
import { NewtonSearch } from './newton-search.ts';
import { meltingPressure } from './phase-lines.ts';
import { Phase } from './phase.ts';
import { COLDEST, FIRST, Saturation } from './saturation.ts';

/** Why there is no fluid state. */
export type Refusal = 'no-mass' | 'not-finite' | 'cold' | 'runaway' | 'frozen' | 'hot' | 'dense';

/** Kinetic energy of the phases' relative motion, which depends on how the flash splits the mass. */
export interface SlipEnergy {
  at(gasFraction: number, gasMass: number): number;
}

/** A phase with less of the volume than this is rounding, and is absent. */
const ABSENT = 1e-12;

/** Of the table's coordinate, for the slope of the slip's energy. Cooling keeps both phases. */
const NUDGE = -1e-8;

/** Of the table's coordinate. A Newton step below this leaves its square, which is rounding. */
const LAST_STEP = 1e-8;

/** In kelvins: a slip that cools the mixture by more than this is to blame for its freezing. */
const RUNAWAY = 5;

/** In kelvins: more than the table's and the fits' errors, where a curve bounds a search. */
const SLACK = 1e-2;

/**
 * The equilibrium state of a given density and energy; Hammer and Morin, §4.2 and §4.3. On the
 * tabulated saturation curve their four equations (59)–(62) are one, for the temperature. It
 * takes no guess, so the same input always gives the same bits.
 */
export class Flash {
  temperature = NaN;
  pressure = NaN;
  /** One phase counts as gas (1) below the critical density, and as liquid (0) above it. */
  gasFraction = NaN;
  /** Per volume of the mixture. */
  gasMass = NaN;
  /** The two phases, if there are two. */
  readonly saturation = new Saturation();
  /** The phase, if there is one. */
  readonly phase = new Phase();

  private readonly slipSearch = new NewtonSearch(LAST_STEP);
  private readonly temperatureSearch = new NewtonSearch(1e-6);

  constructor(private readonly slip?: SlipEnergy) {}

  get twoPhase(): boolean {
    return this.gasFraction > ABSENT && this.gasFraction < 1 - ABSENT;
  }

  /** `energy` is per volume: the internal energy and the slip's. */
  solve(density: number, energy: number): Refusal | undefined {
    if (density <= 0) return 'no-mass';
    if (!Number.isFinite(density + energy)) return 'not-finite';
    const { saturation } = this;
    const found = saturation.findEnergy(density, energy);
    this.readMixture(density);
    // Where a mixture has this density and energy it is the stable state, and one phase is not.
    if (found && this.twoPhase) return this.slip && this.allowFor(this.slip, density, energy);
    if (this.twoPhase && saturation.place === FIRST) return 'cold';
    return this.solveOnePhase(density, energy);
  }

  private readMixture(density: number): void {
    const { saturation } = this;
    this.gasFraction = saturation.gasFraction(density);
    this.gasMass = this.gasFraction * saturation.gas.density;
    this.temperature = saturation.temperature;
    this.pressure = saturation.pressure;
  }

  /** Cools the mixture from its state without slip, until it has paid for the slip's energy. */
  private allowFor(slip: SlipEnergy, density: number, energy: number): Refusal | undefined {
    const { saturation, slipSearch: search } = this;
    let slipEnergy = slip.at(this.gasFraction, this.gasMass);
    if (energy - slipEnergy === energy) return undefined;
    const warmth = this.temperature - COLDEST;
    let place = search.start(saturation.place, FIRST, saturation.place);
    for (let slipSlope = NaN; ;) {
      const excess = saturation.energy(density) - energy + slipEnergy;
      const slope = saturation.energySlope(density);
      // The last round's slope of the slip is good enough to end the search with.
      if (!(Math.abs(excess) < LAST_STEP * (slope + slipSlope))) {
        slipSlope = (this.nudged(slip) - slipEnergy) * (1 / NUDGE);
      }
      place = search.next(place, excess, slope + slipSlope);
      if (search.outcome !== 'searching') break;
      saturation.moveTo(place);
      this.readMixture(density);
      slipEnergy = slip.at(this.gasFraction, this.gasMass);
    }
    saturation.slideTo(place);
    this.readMixture(density);
    if (search.outcome !== 'below') return undefined;
    return warmth > RUNAWAY ? 'runaway' : 'cold';
  }

  /** The slip's energy at the same density, a `NUDGE` along the curve. */
  private nudged(slip: SlipEnergy): number {
    const { gas, liquid } = this.saturation;
    const alpha = this.gasFraction;
    const densitySlope = alpha * gas.densitySlope + (1 - alpha) * liquid.densitySlope;
    const nudged = alpha + (NUDGE * densitySlope) / (liquid.density - gas.density);
    return slip.at(nudged, nudged * (gas.density + NUDGE * gas.densitySlope));
  }

  /** Eq. (58), sought above the temperature at which this density leaves the two-phase region. */
  private solveOnePhase(density: number, energy: number): Refusal | undefined {
    if (density > HIGHEST.density) return 'dense';
    const { phase, saturation, temperatureSearch: search } = this;
    saturation.findDensity(density);
    const coldest = Math.max(COLDEST, saturation.temperature - SLACK);
    let temperature = search.start(
      Math.max(coldest, this.temperature),
      coldest,
      HIGHEST.temperature + SLACK,
    );
    while (search.outcome === 'searching') {
      phase.set(temperature, density);
      temperature = search.next(temperature, phase.energy - energy / density, phase.cv);
    }
    this.temperature = temperature;
    this.pressure =
      phase.pressure + (temperature - phase.temperature) * phase.pressureByTemperature;
    this.gasFraction = density < CRITICAL.density ? 1 : 0;
    this.gasMass = this.gasFraction * density;
    if (this.pressure > HIGHEST.pressure * (1 + 1e-9)) return 'dense';
    if (search.outcome === 'below') return 'cold';
    if (search.outcome === 'above') return 'hot';
    return this.pressure > meltingPressure(temperature + SLACK) ? 'frozen' : undefined;
  }
}
