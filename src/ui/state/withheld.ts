import { useExplorer } from './store.ts';

/**
 * Whether hints, verdicts and cures are held back: in an exercise, and in a lesson until the
 * student has answered. Warnings and breakdowns are still told, since they qualify the result.
 */
export function useIsWithheld(): boolean {
  return useExplorer(
    ({ scenario, lesson, pages }) => Boolean(scenario.exercise) || (!!lesson && !pages.lesson),
  );
}
