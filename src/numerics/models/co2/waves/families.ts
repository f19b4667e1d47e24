import type { Cells } from '../../../engine/cells.ts';
import type { Waves } from '../../../engine/waves.ts';
import {
  GAS_MASS,
  GRUENEISEN,
  LIQUID_MASS,
  mean,
  PRESSURE,
  SOUND_SPEED,
} from '../equations/layout.ts';
import { SoundWaves } from '../common/sound-waves.ts';
import { FourWaves } from './four-waves.ts';

/**
 * Splits vectors into the four families, for the analyses and for a source that follows the waves.
 * Five equations have the same four, since instant phase change removes their fifth.
 */
export class Families {
  private readonly four: FourWaves;
  private readonly sound: SoundWaves;
  private readonly reduced = new Float64Array(4);

  constructor(
    private readonly size: 4 | 5,
    delta: number,
  ) {
    this.four = new FourWaves(delta);
    const places = { pressure: PRESSURE, soundSpeed: SOUND_SPEED, grueneisen: GRUENEISEN };
    this.sound = new SoundWaves(places, size - 3);
  }

  split(cells: Cells, face: number, vector: Float64Array, waves: Waves, isJump = false): void {
    const { size } = this;
    waves.reserve(4);
    const first = waves.count * size;
    if (this.four.set(cells, face)) {
      this.addFourWaves(face, vector, waves);
    } else {
      this.sound.split(cells, face, isJump ? undefined : vector);
      this.addSoundWaves(cells, face, waves);
    }
    // The slow interface wave takes what is left.
    const { jumps } = waves;
    for (let k = first; k < first + size; k++) {
      jumps[k + size] = vector[k - first] - jumps[k] - jumps[k + 2 * size] - jumps[k + 3 * size];
    }
  }

  private addFourWaves(face: number, vector: Float64Array, waves: Waves): void {
    const { four, reduced, size } = this;
    reduced[0] = size === 4 ? vector[0] : vector[0] + vector[1];
    for (let k = 1; k < 4; k++) reduced[k] = vector[size - 4 + k];
    four.split(reduced);
    for (let family = 0; family < 4; family++) {
      const part = four.parts[family];
      const at = waves.add(face, four.speeds[family]);
      waves.jumps.set(part, at + size - 4);
      if (size === 4) continue;
      let gas = 0;
      for (let k = 0; k < 4; k++) gas += four.linear.gasMass[k] * part[k];
      waves.jumps[at] = gas;
      waves.jumps[at + 1] -= gas;
    }
  }

  /** Beside one phase, the fluid is taken to move as one. */
  private addSoundWaves({ derived }: Cells, face: number, waves: Waves): void {
    const { sound, size } = this;
    const { jumps } = waves;
    const gasMass = mean(derived, face, GAS_MASS);
    const gasShare = gasMass / (gasMass + mean(derived, face, LIQUID_MASS));
    for (let family = 0; family < 4; family++) {
      if (family === 1 || family === 2) {
        const at = waves.add(face, sound.velocity);
        jumps.fill(0, at, at + size);
        continue;
      }
      const side = family === 0 ? 0 : 1;
      const speed = sound.speed(side);
      const gas = gasShare * sound.strengths[side];
      const liquid = sound.strengths[side] - gas;
      const at = waves.add(face, speed);
      jumps[at] = size === 4 ? gas + liquid : gas;
      if (size === 5) jumps[at + 1] = liquid;
      jumps[at + size - 3] = gas * speed;
      jumps[at + size - 2] = liquid * speed;
      jumps[at + size - 1] = sound.energy(side);
    }
  }
}
