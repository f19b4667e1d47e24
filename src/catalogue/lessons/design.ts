import { run, SINE, SOD, SQUARE_PULSE } from '../presets/problems.ts';
import type { CourseLesson } from './lesson.ts';
import { BOX } from './problems.ts';

const CD1 = run('cd', 5, { width: 1 });

export const design: CourseLesson = {
  version: 1,
  id: 'design',
  title: 'Designing a scheme',
  summary:
    'Choose how a jump is spread: constant diffusion, higher order, stability, and a rule of your own.',
  steps: [
    {
      id: 'ramp',
      title: 'A ramp for each jump',
      scenario: { ...SQUARE_PULSE, cells: 200, runs: [run('roe', 5)] },
      text: 'Roe’s $D(c)$ has zeros, which leave these stairs. Lax–Friedrichs’ grows as $C^2$. So design a better one: spread each jump evenly over $c \\pm \\hat k$, a ramp that travels with the wave. This is the constant-diffusion scheme, CD$\\hat k$. $$D = (2\\hat k^2 + 1)/6 \\quad \\text{for every } c$$',
      question: 'CD1 has twice the most diffusion that Roe ever has. Its error here is…',
      choices: ['Larger than Roe’s', 'About the same', 'Less than half of Roe’s'],
      answer: 2,
      change: { label: 'Add CD1', to: { runs: [run('roe', 5), CD1] } },
      why: 'Its $D(c)$ is a level line at 0.5, with no zero for a jump to hide in. The staircase is gone, and the error falls from 0.017 to 0.006.',
    },
    {
      id: 'width',
      title: 'How wide a ramp?',
      scenario: { ...SOD, runs: [run('cd', 8, { width: 1 })] },
      charted: ['rho', 'u'],
      text: 'In a gas at $C = 8$, waves overlap over many cells, and the narrow ramp of CD1 leaves wiggles. The density’s total variation is 0.98, where the exact one is 0.875.',
      question: 'CD3 has over six times the diffusion. What happens to the density error?',
      choices: ['It hardly changes', 'It more than doubles', 'It halves'],
      answer: 0,
      change: {
        label: 'Add CD3',
        to: { runs: [run('cd', 8, { width: 1 }), run('cd', 8, { width: 3 })] },
      },
      why: 'It goes from 0.016 to 0.017: what is lost at the fronts is won back on the wiggles, and the variation drops to 0.89. The width may be a formula. Try ceil(C/3) in a run’s settings, and it follows the slider.',
    },
    {
      id: 'order',
      title: 'Bend the ramp',
      scenario: {
        ...SINE,
        cells: 32,
        runs: [1, 2, 3].map((order) => run('cd', 3.2, { width: 1, order })),
      },
      text: 'The ramp can be any polynomial. If the shares $w_l$ of a jump that land $l$ faces away have the right moments up to the power $p$, the scheme has order $p$. Here are the first three on a sine wave; watch the table of errors. $$\\textstyle\\sum_l w_l\\,l^{\\,m} = c^m, \\qquad m = 0, \\dots, p$$',
      question: 'Double the cells. The three errors are divided by…',
      choices: ['2, 2 and 2', '2, 4 and 6', '2, 4 and 8'],
      answer: 2,
      change: { label: 'Use 64 cells', to: { cells: 64 } },
      why: 'The error goes as $\\Delta x^p$, also far beyond the CFL limit. The price is a negative share: the two higher orders are not TVD, so keep them for smooth data.',
    },
    {
      id: 'stability',
      title: 'Turn up the diffusion',
      scenario: { ...BOX, runs: [run('cd', 3, { width: 1, diffusion: 0.75 })] },
      view: 'scheme',
      text: 'You can also dial the diffusion directly: $D = \\sigma$, now $0.75$. A step multiplies a wave of $\\theta$ radians a cell by a factor $g$, and the scheme is stable if $|g| \\le 1$ for all $\\theta$. For CD1 at a whole $c$: $$|g| = |1 - \\sigma\\,(1 - \\cos\\theta)|$$',
      question: 'Add more diffusion, $\\sigma = 1.25$. The scheme becomes…',
      choices: ['Smoother still', 'Unstable', 'Second order'],
      answer: 1,
      change: {
        label: 'Set σ = 1.25',
        to: { runs: [run('cd', 3, { width: 1, diffusion: 1.25 })] },
      },
      why: 'The zigzag, $\\theta = \\pi$, grows 1.5 times a step, as the von Neumann chart further down shows, and the peak passes 7000. A band can hold only so much variance: keep $0 \\le \\sigma \\le \\hat k^2$. With $\\hat k = 2$ the same $\\sigma$ is stable.',
    },
    {
      id: 'own',
      title: 'A scheme of your own',
      scenario: {
        ...SQUARE_PULSE,
        cells: 200,
        runs: [CD1, run('custom', 5, { a: 'step(c - z)' })],
      },
      view: 'design',
      text: 'A scheme is one formula: the share $a(\\zeta, c)$ of a jump that gets past $\\zeta$ cells. A step down at $\\zeta = c$ is Roe’s scheme, stairs and all. To break them up, send half of each jump one cell further.',
      question: 'The new scheme is…',
      choices: ['TVD, with no stairs', 'Unstable', 'Not conservative'],
      answer: 2,
      change: {
        label: 'Split the jump',
        to: { runs: [CD1, run('custom', 5, { a: '(step(c - z) + step(c + 1 - z))/2' })] },
      },
      why: 'Its jumps move by $c + \\tfrac12$ on average, so the run is refused. Now it is your turn: mend the formula, or type another. Can you stay conservative and TVD, and get as near as CD1, whose error is 0.0062? With the right ramp you can beat it.',
    },
  ],
};
