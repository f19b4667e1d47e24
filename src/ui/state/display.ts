/** What the views read: the picture, with its runs' names and lines. */
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { Variable } from '../../numerics/core/description.ts';
import { labelOf } from '../../scenario/format/settings.ts';
import type { Run } from '../../scenario/format/types.ts';
import { variablesOf } from '../../scenario/format/variables.ts';
import type { Reference, RunFrame } from '../../worker/solver/protocol.ts';
import { type Line, runLine } from '../kit/charts/lines.ts';
import { type Palette, usePalette } from '../kit/theme/palette.ts';
import { type Picture, useSolution } from './solution.ts';
import { useExplorer } from './store.ts';

export interface DisplayedRun {
  /** Its place in the scenario's list. */
  index: number;
  run: Run;
  label: string;
  line: Line;
  frame: RunFrame;
}

export interface Display extends Picture {
  /** The runs that are not hidden. */
  runs: DisplayedRun[];
  /** The variables of any run; the one that speaks for a run is first. */
  variables: Variable[];
  charted: Variable[];
}

export function displayOf(
  picture: Picture,
  { hidden, charted }: { hidden: readonly number[]; charted?: readonly string[] },
  palette: Palette,
): Display {
  const { scenario, frame } = picture;
  const variables = variablesOf(scenario);
  const chosen = (charted ?? []).flatMap((key) => variables.filter((each) => each.key === key));
  const runs = scenario.runs.map((run, index) => ({
    index,
    run,
    label: labelOf(scenario, run),
    line: runLine(palette, index),
    frame: frame.runs[index],
  }));
  return {
    ...picture,
    runs: runs.filter(({ index }) => !hidden.includes(index)),
    variables,
    charted: chosen.length > 0 ? chosen : variables.filter((variable) => variable.charted),
  };
}

/** Nothing until the first picture has come. */
export function useDisplay(): Display | undefined {
  const picture = useSolution((solution) => solution.picture);
  const hidden = useExplorer((state) => state.hidden);
  const charted = useExplorer((state) => state.charted);
  const palette = usePalette();
  return useMemo(
    () => picture && displayOf(picture, { hidden, charted }, palette),
    [picture, hidden, charted, palette],
  );
}

/**
 * Puts a question to the solver, and again whenever `question` (a string made of its arguments),
 * the scenario or the stage changes. The last answer stands until the next comes.
 */
export function useAnswer<Answer>(
  question: string,
  ask: () => Promise<Answer | undefined>,
): Answer | undefined {
  const [answer, setAnswer] = useState<{ value: Answer; opened?: number }>();
  const scenario = useSolution(({ picture }) => picture?.scenario);
  const opened = useSolution(({ picture }) => picture?.opened);
  const stage = useSolution((solution) => solution.stage);
  const isAnswering = stage !== 'asked' && scenario !== undefined;
  const put = useEffectEvent(ask);
  useEffect(() => {
    if (!isAnswering) return;
    void put().then((value) => value !== undefined && setAnswer({ value, opened }));
  }, [question, scenario, opened, stage, isAnswering]);
  return answer?.opened === opened ? answer?.value : undefined;
}

export const REFERENCE_NAMES: Record<Reference['kind'], string> = {
  exact: 'Exact solution',
  analytical: 'Analytical solution',
  'fine-grid': 'Fine-grid reference',
};
