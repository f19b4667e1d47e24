import { imposedOn } from '../../../core/imposed.ts';
import type { Boundary, Side, Values } from '../../../core/problem.ts';
import { Breakdown } from '../../../core/stepper.ts';
import type { Pipe } from './pipe.ts';
import { GAS, LIQUID, type State, SUFFIX } from './state.ts';

const VELOCITY_KEYS = SUFFIX.map((suffix) => `v${suffix}`);
const TEMPERATURE_KEYS = SUFFIX.map((suffix) => `T${suffix}`);

/** One end of the pipe: its face, its two ghost cells, and the face between those. */
export class End {
  readonly face: number;
  /** The last cell inside. */
  readonly edge: number;
  readonly outward: 1 | -1;
  /** By phase: whether the face's velocity is imposed, and so needs no momentum balance. */
  readonly fixesVelocity: readonly boolean[];
  readonly fixesPressure: boolean;
  /** By phase: the temperature of a forced inflow, unless the boundary gives one. */
  private readonly inletTemperature: (number | undefined)[];

  constructor(
    private readonly side: Side,
    private readonly boundary: Boundary,
    private readonly pipe: Pipe,
    initial: State,
  ) {
    const { type, values } = boundary;
    this.outward = side === 'left' ? -1 : 1;
    this.face = side === 'left' ? pipe.first : pipe.end;
    this.edge = side === 'left' ? pipe.first : pipe.end - 1;
    this.fixesVelocity = VELOCITY_KEYS.map((key) => type === 'wall' || key in values);
    this.fixesPressure = 'p' in values;
    this.inletTemperature = initial.phases.map(({ T }, k) =>
      VELOCITY_KEYS[k] in values ? T[this.edge] : undefined,
    );
  }

  /** Fills the ghosts for a step from `time`, and gives the velocities that the step starts from. */
  fill(state: State, velocities: readonly Float64Array[], time: number): void {
    const { pipe, face, edge, outward } = this;
    const { type } = this.boundary;
    const values = imposedOn(this.boundary, this.side, pipe.face(face), time);
    const near = edge + outward;
    const far = near + outward;
    state.copyCell(pipe.periodic ? pipe.wrapped(near) : edge, near);
    if (type === 'given') this.impose(state, near, values);
    if (pipe.periodic) state.copyCell(pipe.wrapped(far), far);
    else state.copyCell(type === 'wall' ? edge - outward : near, far);

    for (let k = 0; k < 2; k++) {
      const velocity = velocities[k];
      if (this.fixesVelocity[k]) velocity[face] = values[VELOCITY_KEYS[k]] ?? 0;
      velocity[face + outward] = velocity[pipe.periodic ? pipe.wrapped(face + outward) : face];
    }
  }

  private impose(state: State, ghost: number, values: Values): void {
    const { pipe, edge } = this;
    this.check(values);
    if ('alphaG' in values) {
      state.phases[GAS].alpha[ghost] = values.alphaG;
      state.phases[LIQUID].alpha[ghost] = 1 - values.alphaG;
    }
    state.phases.forEach((phase, k) => {
      // Mirrored about the imposed pressure, which then holds at the face.
      if (this.fixesPressure) phase.p[ghost] = 2 * values.p - phase.p[edge];
      const T = values[TEMPERATURE_KEYS[k]] ?? this.inletTemperature[k];
      if (T === undefined) return;
      try {
        phase.fluid.setTemperature(values.p ?? phase.p[edge], T);
      } catch (error) {
        throw pipe.located(error, edge);
      }
      phase.record(ghost);
    });
  }

  /** A formula in t may leave its range at any time. */
  private check(values: Values): void {
    for (const [key, value] of Object.entries(values)) {
      const least = VELOCITY_KEYS.includes(key) ? -Infinity : 0;
      if (value > least && value < (key === 'alphaG' ? 1 : Infinity)) continue;
      throw new Breakdown(
        `The ${this.side} boundary's ${key} has left its range.`,
        this.pipe.face(this.face),
      );
    }
  }
}
