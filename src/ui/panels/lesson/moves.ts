/** The ways through a lesson. Back retraces each. */
import { useEffect } from 'react';
import { showStop, type Stop } from '../../state/lesson-steps.ts';
import { useSolution } from '../../state/solution.ts';
import { goTo } from '../../state/viewing.ts';

/** In pixels. */
const MARGIN = 8;

let isAwaited = false;

export function openStop(stop: Stop): void {
  isAwaited = true;
  showStop(stop);
}

/** Moves the focus to a step that was asked for, and leaves it be for one that a link opened. */
export function focusIfAwaited(heading: HTMLElement | null): void {
  if (!isAwaited || !heading) return;
  isAwaited = false;
  heading.focus({ preventScroll: true });
  scrollerOf(heading)?.scrollTo({ top: 0 });
}

function scrollerOf(element: Element): Element | undefined {
  const holders = [element.closest('.lesson-panel'), element.closest('.controls')];
  return holders.find((holder) => holder && holder.scrollHeight > holder.clientHeight) ?? undefined;
}

const boxOf = (selector: string): DOMRect | undefined =>
  document.querySelector(selector)?.getBoundingClientRect();

/** As much as fits of the explanation and what follows. `scrollIntoView` would move a frame's host. */
export function revealExplanation(element: HTMLElement | null): void {
  const scroller = element && scrollerOf(element);
  if (!scroller) return;
  const room = scroller.getBoundingClientRect();
  const { top } = element.getBoundingClientRect();
  const by = Math.min((boxOf('.lesson')?.bottom ?? top) - room.bottom + MARGIN, top - room.top);
  if (by > 0) scroller.scrollBy({ top: by });
}

function isSticky(selector: string): boolean {
  const element = document.querySelector(selector);
  return element !== null && getComputedStyle(element).position === 'sticky';
}

/** Where the lesson or its editor is a sheet over the page, brings the chart between it and the slider. */
function revealChart(): void {
  const chart = boxOf('.tab-panel [role=img]');
  if (!chart || !isSticky('.sheet')) return;
  const covered = (selector: string): number =>
    (isSticky(selector) && boxOf(selector)?.height) || 0;
  const bottom = innerHeight - covered('.sheet') - covered('.time-bar');
  window.scrollBy({ top: Math.min(chart.top - covered('.courant'), chart.bottom - bottom) });
}

/** A view takes shape in stages, so this follows it, until the student takes over or it is stopped. */
function keepChartInView(): () => void {
  const view = document.querySelector('.tab-panel');
  const observer = new ResizeObserver(revealChart);
  const stopped = new AbortController();
  const stop = (): void => {
    observer.disconnect();
    stopped.abort();
  };
  if (view) observer.observe(view);
  for (const type of ['pointerdown', 'wheel', 'keydown']) {
    window.addEventListener(type, stop, { signal: stopped.signal, passive: true });
  }
  return stop;
}

/** Anew for each case that is opened. */
export function useChartInView(): void {
  const drawn = useSolution(({ picture }) => picture?.opened);
  useEffect(() => keepChartInView(), [drawn]);
}

/** The case stays, to go on with. */
export function leaveLesson(): void {
  goTo({ lesson: undefined });
}
