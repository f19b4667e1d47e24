import { GHOSTS } from '../../engine/cells.ts';
import { type ChosenJump, defaultJump, type JumpChoice, jumpNear } from './choice.ts';
import { jumpCourse, type Spread, spreadIn, weakCourse, wholeCourse } from './course.ts';
import { jumpAt, LoneJump } from './jump.ts';
import { diffusionOf, stencilOf } from './spreading.ts';
import { dependsOnFamily, dependsOnJump, hasRoe, isLimited, type Subject } from './subject.ts';
import { type Peak, surveyWaves } from './wave-survey.ts';

/** Where one of a run's waves sits on the D(c) chart. */
export interface WaveMarker {
  /** An index into the model's `families`. */
  family: number;
  x: number;
  courant: number;
  diffusion: number;
  /** Its jump over the strongest one's, in (0, 1]. */
  strength: number;
}

/** D against rising local Courant numbers, with the whole ones among them. NaN is a gap. */
export interface DiffusionCurve {
  courant: Float64Array;
  diffusion: Float64Array;
}

/** A run's numerical diffusion in its next step. Its own curve is that of weak jumps. */
export interface DiffusionReport extends DiffusionCurve {
  /** The half-width k of the stencil, which sets the upper edge of the TVD band. */
  stencil: number;
  markers: WaveMarker[];
  /** The greatest |c| of each wave family. */
  familyCourant: number[];
  /** Whether a TVD limiter takes this diffusion away again, where the solution is smooth. */
  limited: boolean;
  /** Whether the scheme has no waves, so that its curve comes from linear advection. */
  linearised: boolean;
  /** Whether each family has a curve of its own, so that this is the followed jump's. */
  byFamily: boolean;
  /** The jump that the analysis follows, and the index of the run in whose solution it is. */
  jump?: ChosenJump & { run?: number };
  /** Where the diffusion depends on the jump: its curve as Δt varies, and its place in this step. */
  ofJump?: DiffusionCurve & { now: { courant: number; diffusion: number } };
}

/** A report that waits for its jump, which may come from another run. It outlives the step. */
export interface DiffusionDraft {
  /** The run's own candidate. */
  jump?: ChosenJump;
  finish(jump: DiffusionReport['jump']): DiffusionReport;
}

function curveOf(spreads: Spread[]): DiffusionCurve {
  return {
    courant: Float64Array.from(spreads, ({ courant }) => courant),
    diffusion: Float64Array.from(spreads, (spread) => diffusionOf(spread, spread.parts)),
  };
}

/** None where the projection on the family tells more of the other families than of the scheme. */
function markerOf(subject: Subject, peak: Peak): WaveMarker | [] {
  const { face, family, x, strength } = peak;
  let spread: Spread | undefined;
  if (dependsOnJump(subject)) {
    const { law, cells } = subject.field;
    const jump = peak.isFair ? LoneJump.of(law, jumpAt(cells, face, family)) : undefined;
    spread = jump && spreadIn(subject, jump);
  } else if (subject.field && hasRoe(subject.field.law)) {
    spread = wholeCourse(subject, family).at(peak.courant);
  }
  if (!spread) return [];
  const { courant, parts } = spread;
  const diffusion = diffusionOf(spread, parts);
  if (diffusion < -1e-9 && parts.some(({ share }) => share < -1e-9)) return [];
  return { family, x, courant, diffusion, strength };
}

/** `aim` is how far the chosen place may be off. */
export function draftDiffusion(
  subject: Subject,
  choice?: JumpChoice,
  aim?: number,
): DiffusionDraft {
  const { field } = subject;
  const survey = surveyWaves(subject);
  const { peaks, familyCourant } = survey;
  const extent = Math.max(subject.step.courant, ...familyCourant);
  const anywhere = field && jumpAt(field.cells, GHOSTS + 1, 0);
  const common = {
    markers: peaks.flatMap((peak) => markerOf(subject, peak)),
    familyCourant,
    limited: isLimited(subject),
    linearised: !('solver' in subject),
    byFamily: dependsOnFamily(subject),
  };
  return {
    jump: field && (choice ? jumpNear(field, survey, choice, aim) : defaultJump(field, survey)),
    finish(jump) {
      const course = jumpCourse(subject, jump);
      const ofJump = course && {
        ...curveOf(course.samples(extent)),
        now: { courant: course.now.courant, diffusion: diffusionOf(course.now, course.now.parts) },
      };
      const weak = curveOf(weakCourse(subject, jump ?? anywhere).samples(extent));
      return { ...common, ...weak, stencil: stencilOf(subject, jump?.family), jump, ofJump };
    },
  };
}

/** The report on a run by itself. */
export function diffusionReport(subject: Subject, choice?: JumpChoice): DiffusionReport {
  const { jump, finish } = draftDiffusion(subject, choice);
  return finish(jump);
}
