/**
 * `Update`'s two busiest loops, written out for the three variables of gas dynamics, which halves
 * their cost. `| 0` spares the compiled code an overflow check.
 */
import type { Waves } from './waves.ts';

/** What these loops need of an `Update`. */
interface Ledger {
  values: Float64Array;
  cover: Int32Array;
  sums: Float64Array;
  origin: number;
  makeRoom(reach: number): void;
}

/**
 * Lands one family's waves, `stride` apart from `first` on, and gives the longest move. The waves
 * of neighbouring faces mostly cross as many whole cells. Such a run lands on neighbouring faces
 * too: each wave hands its far part on to the next, and they cover their cells together.
 */
export function landTriples(
  update: Ledger,
  { faces, speeds, jumps, ratio }: Waves,
  first: number,
  last: number,
  stride: number,
): number {
  const end = last | 0;
  let longest = 0;
  for (let wave = first | 0; wave < end;) {
    const whole = Math.floor(speeds[wave] * ratio);
    update.makeRoom(Math.abs(whole) + 1);
    const { values, cover, origin } = update;
    const shift = whole | 0;
    let face = faces[wave];
    let at = Math.imul(3, face + origin + shift);
    let far0 = 0;
    let far1 = 0;
    let far2 = 0;
    cover[face + origin + Math.min(0, shift)]++;
    for (; wave < end && faces[wave] === face; wave = (wave + stride) | 0) {
      const distance = speeds[wave] * ratio;
      if (Math.floor(distance) !== whole) break;
      if (Math.abs(distance) > longest) longest = Math.abs(distance);
      const fraction = distance - whole;
      const from = Math.imul(3, wave);
      const jump0 = jumps[from];
      const jump1 = jumps[(from + 1) | 0];
      const jump2 = jumps[(from + 2) | 0];
      values[at] += far0 + (1 - fraction) * jump0;
      values[(at + 1) | 0] += far1 + (1 - fraction) * jump1;
      values[(at + 2) | 0] += far2 + (1 - fraction) * jump2;
      far0 = fraction * jump0;
      far1 = fraction * jump1;
      far2 = fraction * jump2;
      face = (face + 1) | 0;
      at = (at + 3) | 0;
    }
    values[at] += far0;
    values[at + 1] += far1;
    values[at + 2] += far2;
    cover[face + origin + Math.max(-1, shift)]--;
  }
  return longest;
}

/**
 * The running sum over the grid's slots, which gives the number of waves then covering. It also
 * takes from each inner face what `landTriples` has landed elsewhere: the face's whole jump.
 */
export function sumTriples(
  { values, cover, origin, sums }: Ledger,
  from: number,
  to: number,
  covering: number,
  before: Float64Array,
  after: Float64Array,
): number {
  let sum0 = sums[0];
  let sum1 = sums[1];
  let sum2 = sums[2];
  let left0 = before[3 * from];
  let left1 = before[3 * from + 1];
  let left2 = before[3 * from + 2];
  for (let slot = from | 0, end = to | 0, shift = origin | 0; slot < end; slot++) {
    const k = Math.imul(3, slot);
    const old0 = before[k];
    const old1 = before[(k + 1) | 0];
    const old2 = before[(k + 2) | 0];
    covering = (covering + cover[(slot + shift) | 0]) | 0;
    if (covering === 0) {
      sum0 = sum1 = sum2 = 0;
    } else {
      const at = Math.imul(3, slot + shift);
      sum0 += values[at] - (old0 - left0);
      sum1 += values[(at + 1) | 0] - (old1 - left1);
      sum2 += values[(at + 2) | 0] - (old2 - left2);
    }
    after[k] = old0 + sum0;
    after[(k + 1) | 0] = old1 + sum1;
    after[(k + 2) | 0] = old2 + sum2;
    left0 = old0;
    left1 = old1;
    left2 = old2;
  }
  sums[0] = sum0;
  sums[1] = sum1;
  sums[2] = sum2;
  return covering;
}
