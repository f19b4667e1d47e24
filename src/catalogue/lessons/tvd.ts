import { run, SOD } from '../presets/problems.ts';
import type { CourseLesson } from './lesson.ts';
import { BOX } from './problems.ts';

const ROE = run('roe', 2.5);
const LAX_FRIEDRICHS = run('lxf', 2.5);

export const tvd: CourseLesson = {
  version: 1,
  id: 'tvd',
  title: 'The TVD band',
  summary: 'Between Roe and Lax–Friedrichs lie the schemes that make no wiggles.',
  steps: [
    {
      id: 'edges',
      title: 'The two edges',
      scenario: { ...BOX, runs: [ROE] },
      text: 'The total variation adds up all rises and falls: 2 for this box. A scheme that never increases it is total variation diminishing (TVD), and makes no wiggles. Roe’s puts a jump as near to $c$ as the grid allows. Lax–Friedrichs puts it at the two ends of the stencil, $\\pm k$. $$\\mathrm{TV}(u) = \\textstyle\\sum_j |u_{j+1} - u_j|$$',
      question: 'What does Lax–Friedrichs do to the box?',
      choices: ['It overshoots', 'It smears it, with no overshoot', 'It splits it in two'],
      answer: 1,
      change: { label: 'Add Lax–Friedrichs', to: { runs: [ROE, LAX_FRIEDRICHS] } },
      why: 'Its $D = k^2 - c^2$ is 11 times Roe’s here, and its error 3.2 times. Its stairs are harmless, and neither scheme raises the variation. They are the least and the most diffusive TVD schemes on this stencil: the edges of the shaded band in the $D(c)$ chart.',
    },
    {
      id: 'between',
      title: 'Blend the two',
      scenario: { ...BOX, runs: [ROE, LAX_FRIEDRICHS] },
      view: 'scheme',
      text: 'A scheme deals each jump out among nearby faces, and is TVD if no share is negative. The spreading rule $a(\\zeta, c)$ is the part that gets past $\\zeta$, so it must only fall. Now blend our two schemes. $$a = (1 - \\beta)\\,a_{\\text{Roe}} + \\beta\\,a_{\\text{LxF}}$$',
      question: 'For which $\\beta$ between $0$ and $1$ is the blend TVD?',
      choices: ['All of them', 'Only the small ones', 'Only the two ends'],
      answer: 0,
      change: {
        label: 'Add β = 0.5',
        to: { runs: [ROE, LAX_FRIEDRICHS, run('roe-lxf', 2.5, { beta: 0.5 })] },
      },
      why: 'A mean of two falling curves falls too. So $\\beta$ is a dial across the band: at $\\beta = 0.5$ the diffusion is 1.5, midway between 0.25 and 2.75.',
    },
    {
      id: 'below',
      title: 'Below the band',
      scenario: { ...BOX, runs: [ROE] },
      text: 'Why stop at Roe? A second-order scheme has $D = 0$ for every $c$. But $D$ is the variance of where a jump lands, and this jump stops midway between two faces.',
      question: 'What is the price of no diffusion?',
      choices: ['There is none', 'It blows up', 'The box overshoots'],
      answer: 2,
      change: {
        label: 'Add second order',
        to: { runs: [ROE, run('cd', 2.5, { width: 1, order: 2 })] },
      },
      why: 'Only negative shares can cancel that variance. The error halves, but the peak is 1.05 and the variation grows to 2.45. This is Godunov’s theorem: a linear TVD scheme is at most first order. A limiter escapes it by looking at the data.',
    },
    {
      id: 'system',
      title: 'No promise for systems',
      scenario: { ...SOD, runs: [run('roe', 8)] },
      charted: ['rho', 'u'],
      text: 'The band is a theorem about one equation. In Sod’s tube the exact density only falls, so its variation is 0.875. LTS-Roe at $C = 8$ wiggles, and has 1.05: waves that should have interacted have passed through each other.',
      question: 'Move a little way into the band, to $\\beta = 0.2$. What do you get?',
      choices: [
        'Fewer wiggles and a smaller error',
        'Fewer wiggles, but a larger error',
        'The same wiggles',
      ],
      answer: 1,
      change: {
        label: 'Add β = 0.2',
        to: { runs: [run('roe', 8), run('roe-lxf', 8, { beta: 0.2 })] },
      },
      why: 'The variation drops to 0.88, while the error rises from 0.017 to 0.026. The blend smears every wave, whether it needs it or not, and the slow ones most.',
    },
  ],
};
