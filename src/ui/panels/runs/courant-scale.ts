/** The slider's logarithmic scale. A typed value may lie beyond it. */
const LEAST = 0.1;
const GREATEST = 128;

export function shareOf(courant: number): number {
  return Math.min(1, Math.max(0, Math.log(courant / LEAST) / Math.log(GREATEST / LEAST)));
}

/** Rounded to what a hand can aim at, so that the whole numbers can be hit. */
export function courantAt(share: number): number {
  const courant = LEAST * (GREATEST / LEAST) ** share;
  const whole = Math.round(courant);
  return Math.abs(courant - whole) < 0.02 * whole ? whole : Number(courant.toPrecision(2));
}

function series(from: number, to: number, step: number): number[] {
  const length = Math.round((to - from) / step);
  return Array.from({ length }, (_, index) => Number((from + index * step).toFixed(2)));
}

const NOTCHES = [
  ...series(LEAST, 4, 0.1),
  ...series(4, 10, 0.5),
  ...series(10, 32, 1),
  ...series(32, GREATEST, 4),
  GREATEST,
];

function nextCourant(courant: number, direction: 1 | -1): number {
  const next =
    direction > 0
      ? NOTCHES.find((notch) => notch > courant)
      : NOTCHES.findLast((notch) => notch < courant);
  return next ?? courant;
}

/** Where a key takes the slider, if it is one of a slider's keys. */
export function courantAfterKey(courant: number, key: string): number | undefined {
  const moves: Record<string, number> = {
    ArrowRight: nextCourant(courant, 1),
    ArrowUp: nextCourant(courant, 1),
    ArrowLeft: nextCourant(courant, -1),
    ArrowDown: nextCourant(courant, -1),
    PageUp: Math.min(GREATEST, 2 * courant),
    PageDown: Math.max(LEAST, courant / 2),
    Home: LEAST,
    End: GREATEST,
  };
  return moves[key];
}
