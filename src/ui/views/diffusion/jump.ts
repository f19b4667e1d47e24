/** The jump that D(c) and the Scheme view follow. */
import type { DiffusionReport } from '../../../numerics/analysis/diffusion/report.ts';
import { modelOf } from '../../../scenario/format/settings.ts';
import { formatNumber } from '../../kit/math/format.ts';
import type { Display } from '../../state/display.ts';

export type FollowedJump = NonNullable<DiffusionReport['jump']>;

/** Nothing unless the diffusion of a run on screen depends on it. */
export function followedJump({ runs }: Display): FollowedJump | undefined {
  const reports = runs.map(({ frame }) => frame.diffusion);
  return reports.find((report) => report?.ofJump ?? report?.byFamily)?.jump;
}

/** The name of a wave family; none where the model has no more than one. */
export function familyName({ scenario }: Display, family: number): string | undefined {
  const { families } = modelOf(scenario).description;
  return families.length > 1 ? families[family] : undefined;
}

/** "the expansion at x = 0.31 in LTS-Roe, C = 3". */
export function nameJump({ runs, scenario }: Display, { expands, x, run }: FollowedJump): string {
  const owner = runs.find(({ index }) => index === run)?.label ?? 'a hidden run';
  const place = `the ${expands ? 'expansion' : 'jump'} at x = ${formatNumber(x, 4)}`;
  return scenario.runs.length > 1 ? `${place} in ${owner}` : place;
}

/** The same for a caption, if there is such a jump. */
export function describeJump(display: Display): string[] {
  const jump = followedJump(display);
  if (!jump) return [];
  const family = familyName(display, jump.family);
  const time = formatNumber(display.frame.time, 6);
  return [
    `The jump is ${nameJump(display, jump)}${family ? ` (${family})` : ''}, at t = ${time} s.`,
  ];
}
