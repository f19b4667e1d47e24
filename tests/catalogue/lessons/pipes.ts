import { faucetEnds, run } from '../../../src/catalogue/presets/problems.ts';
import { type Checks, crossing, type Measured, near, steepest } from './support.ts';

/** The faucet's front falls freely from 10 m/s. */
const frontSpeed = (time: number) => 10 + 9.81 * time;

/** The cells that it crosses in a step, at the end of the run. */
const frontCourant = ({ time, steps, x }: Measured) =>
  (frontSpeed(time) * time) / steps / (x[1] - x[0]);

export const PIPES: Checks = {
  faucet: {
    jet({ after: [large, small], says, holds, answer }) {
      holds('some twenty times as fast', near(small.maxCourant / frontCourant(small), 20, 3));
      says('took # steps', small.steps);
      answer('Sharper', steepest(large) > 2 * steepest(small));
      holds('most of a cell in a step', near(frontCourant(large), 0.8, 0.2));
      says('only # times', large.steps);
      says('falls from # to #', small.error, large.error);
    },
    ghosts({ before: [small], after: [copied, steady], says, holds, answer }) {
      holds('small steps give a slope', small.values[0] - small.values[2] > 0.15);
      answer('No slope at all', copied.steps === 1 && near(copied.variation, 0));
      says('Every cell gets #', copied.peak);
      says('give #, # and #', steady.values[0], steady.values[1], steady.values[2]);
    },
    async pressure({ after: [copied, steady], other, says, holds, answer }) {
      holds('about ten cells', near(copied.maxCourant, 10, 0.5));
      const rises = copied.values.slice(1).map((p, j) => p > copied.values[j]);
      holds('a sawtooth', rises.filter((up, j) => up && !rises[j + 1]).length >= 5);
      const isSmoother = steady.variation < copied.variation && steady.error >= copied.error;
      answer('Make it smoother, but no more accurate', isSmoother);
      says('drops by # %', 100 * (1 - steady.variation / copied.variation));
      const small = await other({
        ...run('roe', 1),
        referenceSpeed: 343,
        boundary: faucetEnds('steady'),
      });
      holds('over 8 times the error', copied.error > 8 * small.error);
    },
    source({ after: [unsplit, upwind], says, holds, answer }) {
      holds('more than a cell in a step', frontCourant(unsplit) > 1);
      says('overshoots to #. The reference peaks at #', unsplit.peak, Math.max(...unsplit.exact));
      answer('Along with the waves, over the cells they pass', upwind.error < unsplit.error / 2);
      says(
        'now #, and the error falls from # to #, in only #',
        upwind.peak,
        unsplit.error,
        upwind.error,
        upwind.steps,
      );
    },
  },

  pipes: {
    async speeds({ after: [late], says, holds, answer }) {
      const [, slow, lessSlow, fast] = await late.families();
      says('at up to # m/s', fast.speed);
      holds('under 4 m/s', Math.max(slow.speed, lessSlow.speed) < 4);
      // The cells are 1 m wide, and the jump began at x = 50 m.
      const liquid = { ...late, values: late.fields.alphaG.map((gas) => 1 - gas) };
      answer('Less than one cell', Math.abs(crossing(liquid, 0.705) - 50) < 1);
      const [ahead, behind] = [late.values.at(-1)!, late.values[70]];
      says('crossed # cells', crossing(late, (ahead + behind) / 2) - 50);
      holds('$c < 0.01$', Math.max(slow.c, lessSlow.c) < 0.01);
    },
    async upwind({ after: [musta, roe], says, answer }) {
      const [, front, fast] = await roe.families();
      says('drifts at # m/s, while sound does # m/s', front.speed, fast.speed - front.speed);
      answer('A sharper front', steepest(roe) > 2 * steepest(musta) && roe.steps === musta.steps);
      says('falls from # to #', musta.error, roe.error);
      says('both take # steps to move the front # cells', roe.steps, crossing(roe, 0.5) - 50);
    },
    async 'large-steps'({ after: [large, small], other, says, holds, answer }) {
      says('crosses # of a cell', (await large.families())[1].c);
      answer('Both', large.steps < small.steps && steepest(large) > 2 * steepest(small));
      says('takes # steps, and the error falls from # to #', large.steps, small.error, large.error);
      holds('breaks down at $C = 1.5$', (await other(run('musta', 1.5))).status === 'failed');
    },
    'second-order'({ after: [force, muscl], says, holds, answer }) {
      holds('should peak at $\\alpha_g = 1$', near(Math.max(...force.exact), 1, 0.01));
      says('down to #', force.peak);
      answer('A sharper bubble', muscl.peak > force.peak && muscl.steps >= force.steps);
      says('keeps #', muscl.peak);
      holds('a sixth of what it was', near(force.error / muscl.error, 6, 0.5));
    },
    'real-gas'({ after: [large, muscl], says, answer }) {
      says('MUSCL takes # steps', muscl.steps);
      answer('It is nearly as sharp', large.error < 1.5 * muscl.error);
      says('error is # beside MUSCL’s #, in # steps', large.error, muscl.error, large.steps);
    },
    'soft-start'({ after: [soft, abrupt], says, answer }) {
      says('adds # steps to these #', soft.steps - abrupt.steps, abrupt.steps);
      answer('More than halves it', soft.error < abrupt.error / 2);
      // The pipe is 100 m long.
      says('falls from # to # kPa', abrupt.error / 100e3, soft.error / 100e3);
    },
    implicit({ before: [within], after: [beyond], says, holds, answer }) {
      // Sound in steam at 1 bar does over 400 m/s.
      const soundCourant = (400 * within.time) / within.steps / (within.x[1] - within.x[0]);
      holds('sound sets no limit', within.status === 'finished' && soundCourant > 20);
      says('just # steps', within.steps);
      answer('No: it breaks down', beyond.status === 'failed');
      says('fails in step #', beyond.steps + 1);
    },
  },
};
