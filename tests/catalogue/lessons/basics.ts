import { run } from '../../../src/catalogue/presets/problems.ts';
import {
  type Checks,
  diffusionAt,
  isBounded,
  type Measured,
  near,
  steepest,
  variation,
} from './support.ts';

const count = async (measured: Measured) => (await measured.shocks())?.length ?? NaN;

export const BASICS: Checks = {
  cfl: {
    async limit({ before: [stable], after: [blown], says, holds, answer }) {
      const top = blown.values.indexOf(blown.peak);
      // The peak is the front's last cell, with exactly 0 beyond it.
      const alternates = blown.values[top - 1] < -1 && blown.values[top - 2] > 2;
      answer('A zigzag grows', isBounded(stable) && alternates);
      holds('$1 - 2C = -1.2$', near(Math.max(...(await blown.scheme()).amplitude.y), 1.2, 1e-9));
      says('After # steps the peak is #', blown.steps, blown.peak);
    },
    async sweep({ before: [small], after: [large], other, holds, answer }) {
      const swept = async (of: Measured) => (await of.rays())[0].swept.shares.join();
      holds('sweeps half a cell', (await swept(small)) === '0.5');
      answer('Two in full, and half of the third', (await swept(large)) === '1,1,0.5');
      holds('none is pushed past', isBounded(large));
      holds('piles it all', (await swept(await other(run('classical', 2.5)))) === '2.5');
    },
    async beyond({ before: [classical], after: [roe], other, holds, answer }) {
      holds('a peak of over 100,000', classical.peak > 1e5);
      const [a, b] = [await other(run('classical', 0.7)), await other(run('roe', 0.7))];
      holds(
        'the same scheme below $C = 1$',
        a.values.every((u, j) => near(u, b.values[j])),
      );
      const large = await Promise.all([2.3, 17.7, 64.5, 128].map((c) => other(run('roe', c))));
      answer('Any step at all', large.every(isBounded));
      holds('stays between 0 and 1', isBounded(roe));
      holds('“Classical upwind”', classical.label.startsWith('Classical upwind'));
    },
    system({ after: [large, small], says, holds, answer }) {
      says('takes # steps. What', small.steps);
      answer('Nothing: the error is a little smaller', near(large.error / small.error, 0.9, 0.09));
      says(
        'It takes # steps, and the density error goes from # to #',
        large.steps,
        small.error,
        large.error,
      );
      holds('leave small wiggles', near(large.variation / small.variation, 1.03, 0.02));
    },
  },

  diffusion: {
    smaller({ after: [tiny, usual], says, answer }) {
      answer('More smeared', tiny.error > usual.error && isBounded(tiny));
      says('now # of them in place of #', tiny.steps, usual.steps);
      says('grows from # to #', usual.error, tiny.error);
    },
    async curve({ after: [whole, half], other, says, holds, answer }) {
      answer('Exact', whole.error < 1e-14 && half.error > 0.01);
      holds('zero to rounding', whole.error < 1e-14);
      const { diffusion } = await (await other(run('roe', 20))).scheme();
      says('never more than #', Math.max(...diffusion.y));
    },
    async fewer({ after: [large, small], says, holds, answer }) {
      holds('the same $D$', near(await diffusionAt(large, 4.5), await diffusionAt(small, 0.5)));
      holds('a ninth of the steps', small.steps === 9 * large.steps);
      answer('A third', near(small.error / large.error, 3, 0.1));
      says(
        'From # steps to #, the error falls from # to #',
        small.steps,
        large.steps,
        small.error,
        large.error,
      );
    },
    system({ after: [large, small], says, holds, answer }) {
      answer('It roughly halves', near(large.error / small.error, 0.5, 0.05));
      holds('a third as often', near(small.steps / large.steps, 3, 0.1));
      says('falls from # to #', small.error, large.error);
    },
  },

  entropy: {
    async staircase({ before: [small], after: [large], says, holds, answer }) {
      const shocks = (await large.shocks()) ?? [];
      answer('Break into steps', shocks.length > 0 && (await count(small)) === 0);
      says('There are # of them', shocks.length);
      // They left x = 0.3, and the speed 1 is c = 5.
      const courants = shocks.map((x) => Math.round((5 * (x - 0.3)) / large.time));
      holds('at $c = 1, 2, 3, 4$', courants.join() === '1,2,3,4');
    },
    async refine({ before: [coarse], after: [fine], says, holds, answer }) {
      const rise = ({ values }: Measured) =>
        Math.max(...values.slice(1).map((u, j) => u - values[j]));
      const mean = coarse.values.reduce((sum, u) => sum + u) / coarse.x.length;
      holds('conserve $u$ to rounding', near(mean, 0.4));
      holds('eight times the cells', fine.x.length === 8 * coarse.x.length);
      answer('Still there', (await count(fine)) === 4 && rise(fine) > 0.8 * rise(coarse));
      says('from # to #', coarse.error, fine.error);
    },
    async jitter({ after: [jittered, harten], says, answer }) {
      answer('The jittered step', (await count(jittered)) === 0);
      says('leaves all #', await count(harten));
    },
    async transonic({ before: [roe], after: [both, jittered, harten], says, holds, answer }) {
      const stands = async (of: Measured) => (await of.shocks())?.join() === '0.5';
      holds('leaves it standing at $x = 0.5$', await stands(roe));
      holds('Jitter leaves the jump standing', await stands(jittered));
      const stairs = (await harten.shocks()) ?? [];
      holds('Harten’s fix opens it', !stairs.some((x) => near(x, 0.5, 0.05)));
      says('into # stairs', stairs.length);
      answer('Only the two together', (await count(both)) === 0);
      says('falls from # to #', roe.error, both.error);
    },
    async solver({ after: [star, godunov, blend], says, holds, answer }) {
      holds('free of expansion shocks', (await count(godunov)) + (await count(blend)) === 0);
      holds('lifts $D(c)$ off its zeros', (await diffusionAt(blend, 2)) > 0);
      answer('LTS-Godunov', godunov.error < Math.min(star.error, blend.error));
      says('error is #, against # for the blend and #', godunov.error, blend.error, star.error);
    },
  },

  tvd: {
    async edges({ after: [roe, lxf], other, says, holds, answer }) {
      says('falls: # for this box', variation(roe.exact));
      answer('It smears it, with no overshoot', isBounded(lxf) && lxf.error > roe.error);
      const ratio = (await diffusionAt(lxf, 2.5)) / (await diffusionAt(roe, 2.5));
      says('is # times Roe’s here, and its error # times', ratio, lxf.error / roe.error);
      const fine = await other({ ...run('lxf', 2.5), cells: 3200 });
      holds('Its stairs are harmless', steepest(fine) < steepest(lxf) / 3);
      holds(
        'neither scheme raises the variation',
        Math.max(roe.variation, lxf.variation) < 2 + 1e-12,
      );
    },
    async between({ after, other, says, answer }) {
      let allTvd = true;
      for (const beta of [0, 0.1, 0.5, 0.9, 1]) {
        const blend = await other(run('roe-lxf', 2.5, { beta }));
        allTvd &&= (await blend.scheme()).alwaysTvd && blend.variation < 2 + 1e-12;
      }
      answer('All of them', allTvd);
      const [roe, lxf, blend] = await Promise.all(after.map((each) => diffusionAt(each, 2.5)));
      says('diffusion is #, midway between # and #', blend, roe, lxf);
    },
    async below({ after: [roe, second], says, holds, answer }) {
      const { diffusion } = await second.scheme();
      holds('$D = 0$ for every $c$', Math.max(...diffusion.y.map(Math.abs)) < 1e-9);
      answer('The box overshoots', !isBounded(second));
      holds('The error halves', near(second.error / roe.error, 0.5, 0.05));
      says('the peak is # and the variation grows to #', second.peak, second.variation);
    },
    async system({ after: [roe, blend], says, holds, answer }) {
      says('its variation is #', variation(roe.exact));
      says('wiggles, and has #', roe.variation);
      const isTrade = blend.variation < roe.variation && blend.error > roe.error;
      answer('Fewer wiggles, but a larger error', isTrade);
      says(
        'drops to #, while the error rises from # to #',
        blend.variation,
        roe.error,
        blend.error,
      );
      holds('the slow ones most', (await diffusionAt(blend, 0)) > (await diffusionAt(blend, 6)));
    },
  },
};
