import { hasPicture, solver, useSolution } from './solution.ts';
import { timeShown, useExplorer } from './store.ts';
import { setTime } from './viewing.ts';

const { getState, setState } = useExplorer;

/** A whole run plays in this many milliseconds, or as fast as it is solved. */
const DURATION = 6000;
/** A slow frame moves the clock on by no more than this. */
const LONGEST_FRAME = 150;

let frameRequest = 0;

function play(): void {
  let last = performance.now();
  const tick = (): void => {
    const state = getState();
    if (!state.playing) return;
    if (hasPicture(useSolution.getState())) {
      const { endTime } = state.scenario;
      const now = performance.now();
      const time = timeShown(state) + (Math.min(now - last, LONGEST_FRAME) / DURATION) * endTime;
      last = now;
      setTime(time);
      if (time >= endTime) return pause();
    }
    frameRequest = requestAnimationFrame(tick);
  };
  if (timeShown(getState()) >= getState().scenario.endTime) setTime(0);
  setState({ playing: true });
  cancelAnimationFrame(frameRequest);
  frameRequest = requestAnimationFrame(tick);
}

export function pause(): void {
  setState({ playing: false });
}

export function togglePlay(): void {
  if (getState().playing) pause();
  else play();
}

let stepping = Promise.resolve();

/** Moves to where the next, or the previous, step of any visible run ends. Presses queue up. */
export function step(direction: 1 | -1): void {
  pause();
  stepping = stepping.then(async () => {
    const state = getState();
    const all = state.scenario.runs.map((_, index) => index);
    const visible = all.filter((index) => !state.hidden.includes(index));
    const runs = visible.length > 0 ? visible : all;
    const time = await solver.ask('stepTime', timeShown(state), direction, runs);
    if (time !== undefined) setTime(time);
  });
}
