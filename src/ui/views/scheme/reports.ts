import type { SchemeReport } from '../../../numerics/analysis/diffusion/scheme-report.ts';
import { RUN_LIMITS } from '../../../numerics/driver/run-plan.ts';
import { type Display, type DisplayedRun, useAnswer } from '../../state/display.ts';
import { solver } from '../../state/solution.ts';

export type Reported = DisplayedRun & {
  report: SchemeReport;
  /** The local Courant number asked for, which a slow jump may not reach. */
  asked?: number;
};

export const SOURCES = {
  tvd: 'Lindqvist et al., Large Time Step TVD schemes',
  thesis: "Solberg's thesis",
  hll: 'Prebeg et al., Large Time Step HLL and HLLC schemes',
};

/** The runs, all at one local Courant number: by default the followed jump's in the first. */
export function useReports({ runs, frame }: Display, chosen?: number): Reported[] | undefined {
  const looks = runs.map(({ index, label, line }) => [index, label, line.color, line.width]);
  const jumps = runs.map((run) => run.frame.diffusion?.jump);
  return useAnswer(JSON.stringify([looks, frame.time, chosen, jumps]), async () => {
    let courant =
      chosen !== undefined && Math.abs(chosen) <= RUN_LIMITS.courant ? chosen : undefined;
    const reported: Reported[] = [];
    for (const run of runs) {
      const report = await solver.ask(
        'scheme',
        run.index,
        frame.time,
        courant,
        run.frame.diffusion?.jump,
      );
      if (report === undefined) return undefined;
      if (report) reported.push({ ...run, report, asked: courant });
      courant ??= report?.courant;
    }
    return reported;
  });
}
