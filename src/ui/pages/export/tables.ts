/** Results as CSV: a row for each cell, with every digit. */
import { type Cell, csvLine } from '../../../scenario/files/csv/write.ts';
import type { RunWarning } from '../../../scenario/format/result.ts';
import { kindsOf } from '../../../scenario/format/warnings.ts';
import type { Curves } from '../../../worker/solver/protocol.ts';
import { formatCount } from '../../kit/math/format.ts';
import { REFERENCE_NAMES, type Display } from '../../state/display.ts';
import { solver, useSolution } from '../../state/solution.ts';
import { required, type Task } from './task.ts';

const TYPE = 'text/csv;charset=utf-8';
/** Browsers hold little more than this many bytes of files that are yet to be saved. */
const MOST_BYTES = 1e9;

function rowsOf(lead: Cell[], { x, fields }: Curves, keys: string[], tail: Cell[]): string {
  const row = (at: number, cell: number): string =>
    csvLine([...lead, at, ...keys.map((key) => fields[key]?.[cell]), ...tail]);
  return Array.from(x, row).join('');
}

/** A last column with the kinds of each run's warnings, which a file of sound runs goes without. */
function warningsColumn(
  display: Pick<Display, 'runs'>,
  reports: { warnings: readonly RunWarning[] }[],
  ofReference: readonly RunWarning[] = [],
): { head: Cell[]; of(index?: number): Cell[] } {
  const kinds = (index?: number): string =>
    kindsOf(index === undefined ? ofReference : (reports[index]?.warnings ?? []));
  const isWanted = kinds() || display.runs.some(({ index }) => kinds(index));
  return { head: isWanted ? ['warnings'] : [], of: (index) => (isWanted ? [kinds(index)] : []) };
}

/** The runs in view and the reference, at the time shown. */
export async function frameCsv(display: Display, task: Task): Promise<Blob> {
  const keys = display.variables.map(({ key }) => key);
  const { time, runs, reference } = await required(solver.ask('frame', display.frame.time), task);
  const warnings = warningsColumn(
    display,
    runs,
    reference && useSolution.getState().referenceWarnings,
  );
  const parts = [
    csvLine(['run', 'time', 'x', ...keys, ...warnings.head]),
    ...display.runs.map(({ index, label }) =>
      rowsOf([label, runs[index].time], runs[index], keys, warnings.of(index)),
    ),
  ];
  if (reference)
    parts.push(rowsOf([REFERENCE_NAMES[reference.kind], time], reference, keys, warnings.of()));
  return new Blob(parts, { type: TYPE });
}

/** The runs in view, at the start and after each of their steps. */
export async function historyCsv(
  { scenario, runs, variables }: Display,
  task: Task,
): Promise<Blob> {
  const keys = variables.map(({ key }) => key);
  const warnings = warningsColumn({ runs }, useSolution.getState().outcomes);
  let file = new Blob([csvLine(['run', 'step', 'time', 'x', ...keys, ...warnings.head])]);
  for (const [done, { index, label }] of runs.entries()) {
    for (let next = 0; ;) {
      const states = await required(solver.ask('states', index, next), task);
      const last = states.at(-1);
      if (!last) break;
      const rows = states.map((state) =>
        rowsOf([label, state.step, state.time], state, keys, warnings.of(index)),
      );
      file = new Blob([file, ...rows]);
      if (file.size > MOST_BYTES) {
        throw new Error(
          `The history is larger than ${formatCount(MOST_BYTES / 1e6)} MB. Hide runs, or take fewer cells.`,
        );
      }
      task.onProgress((done + last.time / scenario.endTime) / runs.length);
      next = last.step + 1;
    }
  }
  return new Blob([file], { type: TYPE });
}
