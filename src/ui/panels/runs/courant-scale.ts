/** The slider's logarithmic scale. A typed value may lie beyond it. */
import { modelOf } from '../../../scenario/format/settings.ts';
import type { Scenario } from '../../../scenario/format/types.ts';

type Scale = readonly [least: number, greatest: number];

const LARGE_STEPS: Scale = [0.1, 128];

export function scaleOf(scenario: Scenario): Scale {
  return modelOf(scenario).description.courantRange ?? LARGE_STEPS;
}

export function shareOf(courant: number, [least, greatest] = LARGE_STEPS): number {
  return Math.min(1, Math.max(0, Math.log(courant / least) / Math.log(greatest / least)));
}

/** Rounded to what a hand can aim at, so that the whole numbers can be hit. */
export function courantAt(share: number, [least, greatest] = LARGE_STEPS): number {
  const courant = least * (greatest / least) ** share;
  const whole = Math.round(courant);
  return Math.abs(courant - whole) < 0.02 * whole ? whole : Number(courant.toPrecision(2));
}

export function ticksOf([least, greatest]: Scale): number[] {
  return [least, ...[0.1, 1, 8, 32].filter((tick) => tick > least && tick < greatest), greatest];
}

function series(from: number, to: number, step: number): number[] {
  const length = Math.round((to - from) / step);
  return Array.from({ length }, (_, index) => Number((from + index * step).toFixed(2)));
}

/** The keys' stops. A scale that starts lower has finer ones up to 1. */
function notchesOf([least, greatest]: Scale): number[] {
  const small =
    least < 0.1 ? [...series(least, 0.1, 0.01), ...series(0.1, 1, 0.05)] : series(least, 1, 0.1);
  const large = [series(1, 4, 0.1), series(4, 10, 0.5), series(10, 32, 1), series(32, 128, 4)];
  return [...small, ...large.flat().filter((notch) => notch < greatest), greatest];
}

/** Where a key takes the slider, if it is one of a slider's keys. */
export function courantAfterKey(
  courant: number,
  key: string,
  scale = LARGE_STEPS,
): number | undefined {
  const [least, greatest] = scale;
  const notches = notchesOf(scale);
  const up = notches.find((notch) => notch > courant) ?? courant;
  const down = notches.findLast((notch) => notch < courant) ?? courant;
  const moves: Record<string, number> = {
    ArrowRight: up,
    ArrowUp: up,
    ArrowLeft: down,
    ArrowDown: down,
    PageUp: Math.min(greatest, 2 * courant),
    PageDown: Math.max(least, courant / 2),
    Home: least,
    End: greatest,
  };
  return moves[key];
}
