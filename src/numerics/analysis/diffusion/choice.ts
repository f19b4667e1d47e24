/** Which of the solution's jumps D(c) is drawn for. */
import { GHOSTS } from '../../engine/cells.ts';
import type { Field } from '../../engine/field.ts';
import { type Jump, jumpAt, LoneJump } from './jump.ts';
import { FAIR_SHARE, type WaveSurvey } from './wave-survey.ts';

/** The user's choice: the jump at about this place, and by default its strongest family. */
export interface JumpChoice {
  x: number;
  family?: number;
}

export interface ChosenJump extends Jump {
  x: number;
  /** Whether the family's characteristics leave the jump, so that it should open into a fan. */
  expands: boolean;
  /** The families of which it has a fair share. */
  families: number[];
  /** Of several runs' jumps, the one with the greatest is drawn. */
  merit: number;
}

/** An expansion goes before any jump that is not this many times as strong. */
const PREFERENCE = 50;

function describe(field: Field, survey: WaveSurvey, face: number, wanted?: number): ChosenJump {
  const strengths = survey.strengths.map((ofFamily) => ofFamily[face]);
  const greatest = Math.max(...strengths);
  const family =
    wanted !== undefined && strengths[wanted] > 1e-6 * greatest
      ? wanted
      : strengths.indexOf(greatest);
  const { law, cells, problem } = field;
  const jump = jumpAt(cells, face, family);
  const [behind, ahead] = [jump.left, jump.right].map(
    (state) => LoneJump.of(law, { left: state, right: state, family })?.speed ?? NaN,
  );
  const fastest = Math.max(
    ...[face - 1, face].flatMap((slot) => [cells.fastest[slot], -cells.slowest[slot]]),
  );
  return {
    ...jump,
    x: problem.grid.face(face - GHOSTS),
    // A contact's speed is the same on both sides, but for the other families' ripples.
    expands: ahead - behind > 0.05 * strengths[family] * fastest,
    families: [...strengths.keys()].filter(
      (other) => other === family || strengths[other] >= FAIR_SHARE * greatest,
    ),
    merit: strengths[family],
  };
}

/** By default the strongest expansion, since that is where the solvers differ most. */
export function defaultJump(field: Field, survey: WaveSurvey): ChosenJump | undefined {
  return best(
    survey.peaks
      .map(({ face, family }) => describe(field, survey, face, family))
      .filter(({ family }, i) => survey.peaks[i].isFair && family === survey.peaks[i].family)
      .map((jump) => ({ ...jump, merit: jump.merit * (jump.expands ? PREFERENCE : 1) })),
  );
}

/** The strongest jump within about `aim` of the place, or else the nearest that counts. */
export function jumpNear(
  field: Field,
  survey: WaveSurvey,
  { x, family }: JumpChoice,
  aim = 0,
): ChosenJump | undefined {
  const { grid } = field.problem;
  const within = Math.max(aim, grid.dx / 4);
  let [found, merit] = [-1, 0];
  for (let face = GHOSTS; face <= field.end; face++) {
    let strength = 0;
    for (const ofFamily of survey.strengths) strength += ofFamily[face];
    if (strength < survey.least) continue;
    const here = strength / (1 + ((grid.face(face - GHOSTS) - x) / within) ** 4);
    if (here > merit) [found, merit] = [face, here];
  }
  return found < 0 ? undefined : { ...describe(field, survey, found, family), merit };
}

export function best<Candidate extends { merit: number }>(
  candidates: Candidate[],
): Candidate | undefined {
  return candidates.toSorted((a, b) => b.merit - a.merit).at(0);
}
