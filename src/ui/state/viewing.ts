/** The ways in which the look at a scenario changes. */
import { useCallback } from 'react';
import { type DialogName, type LinkState, useExplorer } from './store.ts';

const { setState } = useExplorer;

/** Goes to a view, a page or a lesson's step, as a move that Back retraces. */
export function goTo(linked: Partial<Pick<LinkState, 'view' | 'lesson' | 'pages'>>): void {
  setState(({ moves }) => ({ ...linked, moves: moves + 1 }));
}

export function showDialog(dialog: DialogName | undefined): void {
  setState({ dialog });
}

export function setTime(time: number): void {
  setState(({ scenario }) => ({ time: time < scenario.endTime ? Math.max(0, time) : undefined }));
}

/** Keeps to the domain, and takes all of it as no zoom. */
export function setZoom([from, to]: [number, number] = [-Infinity, Infinity]): void {
  setState(({ scenario: { domain } }) => {
    const [left, right] = [Math.max(from, domain[0]), Math.min(to, domain[1])];
    const isPart = left < right && (left > domain[0] || right < domain[1]);
    return { zoom: isPart ? [left, right] : undefined };
  });
}

/** Without a jump, D(c) goes back to its own choice. */
export function pickJump(jump?: LinkState['jump']): void {
  setState({ jump });
}

export function setOverlay(overlay?: LinkState['overlay']): void {
  setState({ overlay });
}

export function setCharted(charted: readonly string[]): void {
  setState({ charted });
}

export function toggleRun(index: number): void {
  setState(({ hidden }) => ({
    hidden: hidden.includes(index) ? hidden.filter((other) => other !== index) : [...hidden, index],
  }));
}

/** A string that a view keeps in the address. It is empty at first, and a link may hold any. */
export function usePageState(id: string): [string, (state: string) => void] {
  const set = useCallback(
    (state: string) => setState(({ pages }) => ({ pages: { ...pages, [id]: state } })),
    [id],
  );
  return [useExplorer(({ pages }) => pages[id] ?? ''), set];
}
