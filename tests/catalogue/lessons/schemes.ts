import { run } from '../../../src/catalogue/presets/problems.ts';
import { type Checks, crossing, diffusionAt, isBounded, lostPositivity } from './support.ts';
import { type Measured, near, variation } from './support.ts';

/** The Courant numbers of the first step's waves that carry mass. */
async function carriers(measured: Measured) {
  const rays = await measured.rays();
  return rays.filter(({ jumps }) => Math.abs(jumps[0]) > 1e-12).map(({ courant }) => courant);
}

export const SCHEMES: Checks = {
  contact: {
    async standing({ after: [roe, hll], says, holds, answer }) {
      holds('keeps it exact', roe.error < 1e-14);
      answer('It smears it', hll.values.filter((rho) => near(rho, 1.2, 0.15)).length > 20);
      holds('a part each way', (await carriers(hll)).map(Math.sign).join() === '-1,1');
      says('error is #', hll.error);
    },
    async restored({ before: [hll], after: [hllc], holds, answer }) {
      holds('two waves fly apart', (await carriers(hll)).map(Math.sign).join() === '-1,1');
      const waves = await carriers(hllc);
      answer('None of it', waves.length === 1 && near(waves[0], 0));
      holds('the contact stays exact', hllc.error < 1e-14);
    },
    async drifting({ before: [hllc, hll], after: [largeHllc, largeHll], says, holds, answer }) {
      const [, contact, sound] = await hllc.families();
      holds('a tenth of the speed of sound', near(contact.c / (sound.c - contact.c), 0.1, 0.02));
      answer('HLLC alone', largeHllc.error < hllc.error && largeHll.error > hll.error);
      says('falls from # to #', hllc.error, largeHllc.error);
      says('grows from # to #', hll.error, largeHll.error);
    },
    async sod({ after: [roe, hll, hllc], says, holds, answer }) {
      holds('near $x = 0.73$', near(crossing({ ...roe, values: roe.exact }, 0.35), 0.73, 0.005));
      answer('HLLC', hllc.error < Math.min(roe.error, hll.error));
      says('error is #, against # for Roe and #', hllc.error, roe.error, hll.error);
      const shocks = await Promise.all([roe, hll, hllc].map((each) => each.shocks()));
      holds('only Roe has an expansion shock', shocks.map((of) => of?.length).join() === '1,0,0');
    },
  },

  design: {
    async ramp({ after: [roe, cd], says, holds, answer }) {
      const { y } = (await cd.scheme()).diffusion;
      holds('twice the most diffusion', near(y[0], 2 * (await diffusionAt(roe, 0.5)), 1e-9));
      answer('Less than half of Roe’s', cd.error < roe.error / 2);
      says('level line at #', Math.min(...y));
      says('level line at #', Math.max(...y));
      holds('The staircase is gone', (await cd.shocks())?.length === 0);
      says('falls from # to #', roe.error, cd.error);
    },
    async width({ after: [narrow, wide], other, says, holds, answer }) {
      says('variation is #, where the exact one is #', narrow.variation, variation(narrow.exact));
      holds('over six times', (await diffusionAt(wide, 0)) > 6 * (await diffusionAt(narrow, 0)));
      answer('It hardly changes', near(wide.error / narrow.error, 1, 0.1));
      says('from # to #', narrow.error, wide.error);
      says('drops to #', wide.variation);
      const following = await other(run('cd', 8, { width: 'ceil(C/3)' }));
      holds('ceil(C/3)', near(following.error / wide.error, 1, 0.1));
    },
    async order({ before, after, holds, answer }) {
      const ratios = before.map(({ error }, i) => (error / after[i].error).toFixed(0));
      answer('2, 4 and 8', ratios.join() === '2,4,8');
      const reports = await Promise.all(before.map((each) => each.scheme()));
      holds('higher orders are not TVD', reports.map(({ tvd }) => +tvd).join() === '1,0,0');
    },
    async stability({ before: [mild], after: [strong], other, says, holds, answer }) {
      const { stable, amplitude } = await strong.scheme();
      answer('Unstable', (await mild.scheme()).stable && !stable);
      says('grows # times a step', amplitude.y.at(-1)!);
      holds('the peak passes 7000', strong.peak > 7000);
      const wider = await other(run('cd', 3, { width: 2, diffusion: 1.25 }));
      holds('the same $\\sigma$ is stable', (await wider.scheme()).stable && isBounded(wider));
    },
    async own({ before: [cd, step], after: [, split], other, says, holds, answer }) {
      holds('is Roe’s scheme', near(step.error, (await other(run('roe', 5))).error, 1e-9));
      answer('Not conservative', /not conservative/.test(split.failure!.reason));
      holds('move by $c + \\tfrac12$', /0.5 cells too far right/.test(split.failure!.reason));
      says('whose error is #', cd.error);
      const ramp = await other(run('custom', 5, { a: 'min(1, max(0, 1/2 + (c - z)/2.5))' }));
      holds('you can beat it', ramp.error < cd.error - 1e-4 && (await ramp.scheme()).tvd);
    },
  },

  failure: {
    merging({ after: [single, small], says, holds, answer }) {
      const isOne = [0.5, 1.5].every((level) => near(crossing(small, level), 0.7, 0.011));
      holds('go on as one, now at $x = 0.7$', isOne);
      holds('a single step', single.steps === 1);
      answer('Two shocks', single.values.filter((u) => near(u, 1)).length > 25);
      says('stand at # and #', crossing(single, 0.5), crossing(single, 1.5));
      const sum = ({ values }: Measured) => values.reduce((total, u) => total + u);
      holds(
        'stable, conservative',
        near(single.variation, 2) && near(sum(single), sum(small), 1e-9),
      );
    },
    positivity({ before: [five], after: [ten], says, holds, answer }) {
      holds('$C = 5$ copes', five.status === 'finished');
      answer('It fails almost at once', lostPositivity(ten) && ten.time < five.time / 20);
      says('In step #', ten.steps + 1);
      holds('next to the left blast', near(ten.failure!.x, 0.1, 0.05));
      holds('a negative pressure', ten.failure!.reason.includes('pressure would be -'));
    },
    async safeguard({ after: [guarded], other, says, answer }) {
      answer('Only a few times', guarded.status === 'finished' && guarded.retries! <= 3);
      says('finishes in # steps, with # retries', guarded.steps, guarded.retries!);
      says('needs #', (await other(run('hllc', 1))).steps);
    },
    async vacuum({ before: [roe], after: [hll, small], other, says, holds, answer }) {
      holds('in its very first step', lostPositivity(roe) && roe.steps === 0);
      answer('Another solver, at the same step', hll.status === 'finished');
      holds('fails at $C = 0.9$ too', lostPositivity(small));
      holds('even at $C = 0.1$', lostPositivity(await other(run('roe', 0.1))));
      says('finishes in # steps', hll.steps);
    },
    async positive({ after: [roe, hll], other, says, holds, answer }) {
      holds('has got to $x = 0.9$', near(crossing(roe, 0.6), 0.9, 0.01));
      holds('copes with the near vacuum', hll.status === 'finished');
      // The cells between a tenth and nine tenths of the jump.
      const width = (of: Measured) =>
        (crossing(of, 0.28) - crossing(of, 0.92)) / (of.x[1] - of.x[0]);
      answer('A sharper contact', roe.status === 'finished' && width(roe) < 0.7 * width(hll));
      says('is # cells wide, where HLL’s is #', width(roe), width(hll));
      holds('it breaks down as before', lostPositivity(await other(run('roe', 3))));
    },
    'soft-start'({ after: [soft, hard, small], says, holds, answer }) {
      // From x = 3.5 to near the sonic point at the dam, the parabola falls by over 0.005 a cell.
      const hasTread = ({ values }: Measured) =>
        values.slice(140, 196).some((h, j) => h - values[141 + j] < 0.001);
      holds('the staircase never heals', hasTread(hard) && !hasTread(soft));
      answer('Smaller', soft.error < small.error);
      says('from # to #, in # steps', hard.error, soft.error, soft.steps);
      says('it is #, in # steps', small.error, small.steps);
    },
    finishing({ before: [sixteen], after: [large], says, holds, answer }) {
      says('take # steps, and the error is #', sixteen.steps, sixteen.error);
      answer('It finishes, and is far off', large.status === 'finished');
      holds('no mass is lost', near(large.values.reduce((sum, rho) => sum + rho) / 500, 1));
      holds('more than doubled', large.error > 2 * sixteen.error);
    },
  },
};
