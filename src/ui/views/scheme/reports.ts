import type { SchemeReport } from '../../../numerics/analysis/diffusion/scheme-report.ts';
import { RUN_LIMITS } from '../../../numerics/driver/run-plan.ts';
import { type Display, type DisplayedRun, useAnswer } from '../../state/display.ts';
import { solver } from '../../state/solution.ts';

export type Reported = DisplayedRun & { report: SchemeReport };

export const SOURCES = {
  tvd: 'Lindqvist et al., Large Time Step TVD schemes',
  thesis: "Solberg's thesis",
  hll: 'Prebeg et al., Large Time Step HLL and HLLC schemes',
};

/** The runs that move waves, all at one local Courant number: by default the first's strongest. */
export function useReports({ runs, frame }: Display, chosen?: number): Reported[] | undefined {
  const looks = runs.map(({ index, label, line }) => [index, label, line.color, line.width]);
  return useAnswer(JSON.stringify([looks, frame.time, chosen]), async () => {
    let courant =
      chosen !== undefined && Math.abs(chosen) <= RUN_LIMITS.courant ? chosen : undefined;
    const reported: Reported[] = [];
    for (const run of runs) {
      const report = await solver.ask('scheme', run.index, frame.time, courant);
      if (report === undefined) return undefined;
      if (report) reported.push({ ...run, report });
      courant ??= report?.courant;
    }
    return reported;
  });
}
