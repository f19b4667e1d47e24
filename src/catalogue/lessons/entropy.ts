import { roeStar, run, SQUARE_PULSE, TRANSONIC } from '../presets/problems.ts';
import type { CourseLesson } from './lesson.ts';

const PULSE = { ...SQUARE_PULSE, cells: 200 };
const ROE = run('roe', 5);
const JITTERED = { ...ROE, jitter: true };
const HARTEN = run('roe', 5, { harten: 0.5 });

export const entropy: CourseLesson = {
  version: 1,
  id: 'entropy',
  title: 'Entropy violations',
  summary: 'Not every jump in a result is a real shock. Learn to tell them apart, and what to do.',
  steps: [
    {
      id: 'staircase',
      title: 'A shock and a fan',
      scenario: { ...PULSE, runs: [run('roe', 0.9)] },
      text: 'In Burgers’ equation each value $u$ travels at the speed $u$. On the right, fast catches up with slow: a shock. On the left they part, and open a fan. Roe’s solver treats every jump as a shock, and relies on diffusion to open the fans. $$u_t + \\left(\\tfrac12 u^2\\right)_x = 0$$',
      question: 'At $C = 5$ the fan spans $0 \\le c \\le 5$. Look at $D(c)$: the fan will…',
      choices: ['Break into steps', 'Follow the exact line better', 'Blow up'],
      answer: 0,
      change: { label: 'Set C = 5', to: { runs: [ROE] } },
      why: 'A jump whose $c$ is whole meets no diffusion, so it never opens. There are 4 of them, at $c = 1, 2, 3, 4$. Characteristics must run into a shock: that is the entropy condition. Here they run out, so these are expansion shocks.',
    },
    {
      id: 'refine',
      title: 'A finer grid',
      scenario: { ...PULSE, runs: [ROE] },
      text: 'Most numerical errors fade as the grid is refined. The stairs conserve $u$ to rounding, and each moves at just the speed that the Rankine–Hugoniot condition gives it. $$s = \\frac{f(u_R) - f(u_L)}{u_R - u_L} = \\frac{u_L + u_R}{2}$$',
      question: 'On eight times the cells, the stairs are…',
      choices: ['Gone', 'An eighth as tall', 'Still there'],
      answer: 2,
      change: { label: 'Use 1600 cells', to: { cells: 1600 } },
      why: 'The error only goes from 0.017 to 0.013. The scheme is converging, but to a wrong weak solution. This is how the app reaches its verdict: it solves again on finer grids, and rings the rises that stay.',
    },
    {
      id: 'jitter',
      title: 'Two cures',
      scenario: { ...PULSE, runs: [ROE] },
      zoom: [0.25, 0.55],
      text: 'A stair survives by moving a whole number of cells in every step. Here are two cures. Harten’s fix adds diffusion where $|c| < \\tfrac12$. A jittered step changes $C$ at random, by up to $\\pm\\tfrac12$, from one step to the next.',
      question: 'Which of them removes these stairs?',
      choices: ['Harten’s fix', 'The jittered step', 'Either one'],
      answer: 1,
      change: { label: 'Try each', to: { runs: [JITTERED, HARTEN] } },
      why: 'With a changing step no moving wave stays on a zero of $D$, and the expansion shocks are gone. Harten’s fix fills only the zero at $c = 0$, and leaves all 4 in place.',
    },
    {
      id: 'transonic',
      title: 'A jump that stands still',
      scenario: { ...TRANSONIC, runs: [ROE] },
      text: 'Now $u$ jumps from $-1$ to $1$, and a wide fan should open. But the jump’s speed is $(u_L + u_R)/2 = 0$, so Roe’s scheme leaves it standing at $x = 0.5$.',
      question: 'Which fix gives a fan with no expansion shock?',
      choices: ['Harten’s fix', 'The jittered step', 'Only the two together'],
      answer: 2,
      change: { label: 'Try all three', to: { runs: [roeStar(5), JITTERED, HARTEN] } },
      why: 'Jitter leaves the jump standing, since $c = 0$ for any $\\Delta t$. Harten’s fix opens it, but the fan then breaks into 4 stairs at other whole $c$. Together they are LTS-Roe*, and the error falls from 0.20 to 0.012. Untick runs to see one at a time.',
    },
    {
      id: 'solver',
      title: 'Other solvers',
      scenario: { ...TRANSONIC, runs: [roeStar(5)] },
      text: 'Both fixes patch a solver that mistakes fans for shocks. Godunov’s solver knows the exact fan, and spreads it over the cells that it covers. Or blend in a share $\\beta = 0.2$ of Lax–Friedrichs, which lifts $D(c)$ off its zeros.',
      question: 'Both are free of expansion shocks. Which of the three is most accurate?',
      choices: ['LTS-Godunov', 'The blend', 'LTS-Roe*'],
      answer: 0,
      change: {
        label: 'Add both',
        to: { runs: [roeStar(5), run('godunov', 5), run('roe-lxf', 5, { beta: 0.2 })] },
      },
      why: 'Its error is 0.003, against 0.009 for the blend and 0.012 for LTS-Roe*. It needs no added diffusion, but it does need the exact Riemann solution, which few models have.',
    },
  ],
};
