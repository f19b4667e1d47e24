import { run, SOD } from '../presets/problems.ts';
import type { CourseLesson } from './lesson.ts';
import { against, BOX } from './problems.ts';

export const diffusion: CourseLesson = {
  version: 1,
  id: 'diffusion',
  title: 'Numerical diffusion',
  summary: 'What smears a front, how to read D(c), and why a larger step can be sharper.',
  steps: [
    {
      id: 'smaller',
      title: 'A smaller step',
      scenario: { ...BOX, runs: [run('roe', 0.9)] },
      text: 'The exact box, dashed, keeps its corners. Ours loses them, though moving a jump is exact. The harm comes afterwards, when the jump has stopped inside a cell and is replaced by that cell’s mean.',
      question: 'Take far smaller steps, $C = 0.1$. The box becomes…',
      choices: ['Sharper', 'Much the same', 'More smeared'],
      answer: 2,
      change: { label: 'Add C = 0.1', to: against(run('roe', 0.1), run('roe', 0.9)) },
      why: 'Every step ends with an averaging, and there are now 900 of them in place of 100. The error grows from 0.024 to 0.072. This smearing is called numerical diffusion.',
    },
    {
      id: 'curve',
      title: 'Reading D(c)',
      scenario: { ...BOX, runs: [run('roe', 2.5)] },
      text: 'A wave that moves $c$ cells stops a fraction $f$ of the way through a cell. Averaging splits its jump between the two faces of that cell. The variance of that split is the scheme’s diffusion, drawn in the $D(c)$ chart. $$D(c) = f\\,(1 - f), \\qquad f = c - \\lfloor c \\rfloor$$',
      question: 'Find $c = 3$ on that chart. What will the box look like there?',
      choices: ['Exact', 'As it does now', 'Full of wiggles'],
      answer: 0,
      change: { label: 'Add C = 3', to: against(run('roe', 3), run('roe', 2.5)) },
      why: 'Each jump lands on a face, so there is nothing to average, and the error is zero to rounding. Drag the slider and watch the marker ride the arches: $D$ is never more than 0.25, however large the step.',
    },
    {
      id: 'fewer',
      title: 'The same D, fewer steps',
      scenario: { ...BOX, runs: [run('roe', 0.5)] },
      text: 'Variances add, as in a random walk. After $n$ steps a jump is spread over about $\\sqrt{nD}$ cells. In effect the scheme solves an equation with a viscosity, and $\\Delta t$ is in its denominator. $$u_t + a\\,u_x = \\frac{\\Delta x^2}{2\\,\\Delta t}\\,D(c)\\,u_{xx}$$',
      question: '$C = 4.5$ has the same $D$, and a ninth of the steps. Its error is…',
      choices: ['The same', 'A third', 'A ninth'],
      answer: 1,
      change: { label: 'Add C = 4.5', to: against(run('roe', 4.5), run('roe', 0.5)) },
      why: 'The width goes as $\\sqrt{n}$. From 180 steps to 20, the error falls from 0.053 to 0.018. The larger step is both cheaper and sharper.',
    },
    {
      id: 'system',
      title: 'Each wave has its own c',
      scenario: { ...SOD, runs: [run('godunov', 1)] },
      charted: ['rho'],
      text: 'In Sod’s tube a fan, a contact and a shock move at different speeds. Each has its own local Courant number $c = \\lambda\\,\\Delta t/\\Delta x$, and its own marker on the $D(c)$ chart. LTS-Godunov takes these waves from the exact Riemann solution.',
      question: 'The box was exact at $C = 3$. What of the error here?',
      choices: ['It vanishes', 'It roughly halves', 'It triples'],
      answer: 1,
      change: { label: 'Add C = 3', to: against(run('godunov', 3), run('godunov', 1)) },
      why: 'No step puts all the waves on whole numbers at once, but each is averaged a third as often. The density error falls from 0.0091 to 0.0046.',
    },
  ],
};
