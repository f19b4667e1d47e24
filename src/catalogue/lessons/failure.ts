import { BLAST_WAVE, run, SQUARE_PULSE, TORO_2 } from '../presets/problems.ts';
import type { CourseLesson } from './lesson.ts';
import { against } from './problems.ts';

export const failure: CourseLesson = {
  version: 1,
  id: 'failure',
  title: 'Where large steps fail',
  summary: 'Waves that should have met, pressures below zero, and what can be done.',
  steps: [
    {
      id: 'merging',
      title: 'One shock chases another',
      scenario: {
        ...SQUARE_PULSE,
        cells: 100,
        endTime: 0.5,
        initial: [{ until: 0.1, u: 2 }, { until: 0.3, u: 1 }, { u: 0 }],
        runs: [run('roe', 1)],
      },
      text: 'In Burgers’ equation a shock of speed $1.5$ chases one of speed $0.5$. They meet at $t = 0.2$ and go on as one, now at $x = 0.7$. Press play to watch. Within a step, though, LTS waves do not notice each other.',
      question: 'At $C = 100$ the whole run is a single step. What does it give?',
      choices: ['One shock, in the right place', 'One shock, too far on', 'Two shocks'],
      answer: 2,
      change: { label: 'Add C = 100', to: against(run('roe', 100), run('roe', 1)) },
      why: 'The fast one has gone straight through the slow one: they stand at 0.85 and 0.55. The result is stable, conservative and wrong. A step must be short beside the time in which waves interact.',
    },
    {
      id: 'positivity',
      title: 'Two blast waves',
      scenario: { ...BLAST_WAVE, runs: [run('hllc', 5)] },
      charted: ['rho', 'p'],
      text: 'Two blast waves have reflected from the walls and collided, and $C = 5$ copes. A cell takes the sum of all the waves that sweep it. Each was worked out for the gas at its own face, not for the gas that the others leave behind. $$U_j^{n+1} = U_j^n \\mp \\textstyle\\sum_{\\text{waves}} \\text{share} \\cdot W$$',
      question: 'What happens at $C = 10$?',
      choices: [
        'A few more wiggles',
        'It fails almost at once',
        'It fails when the blasts collide',
      ],
      answer: 1,
      change: { label: 'Set C = 10', to: { runs: [run('hllc', 10)] } },
      why: 'In step 3, next to the left blast, the sum gives a negative pressure. Such a gas has no speed of sound, so the run stops. The app shows its last good state, with a cross at the place.',
    },
    {
      id: 'safeguard',
      title: 'Take the step back',
      scenario: { ...BLAST_WAVE, runs: [run('hllc', 10)] },
      charted: ['rho', 'p'],
      text: 'Clamping the pressure would create energy, and hide the failure. An honest way out is to throw away a step that fails, and try it again with $\\Delta t/2$. The next step is of full size again.',
      question: 'How often will this run have to retry?',
      choices: ['Only a few times', 'In about every other step', 'In every step'],
      answer: 0,
      change: {
        label: 'Retry failed steps',
        to: { runs: [{ ...run('hllc', 10), safeguard: true }] },
      },
      why: 'It finishes in 83 steps, with 3 retries, where $C = 1$ needs 754. A few violent moments need not set the step for the whole run.',
    },
    {
      id: 'vacuum',
      title: 'Near a vacuum',
      scenario: { ...TORO_2, runs: [run('roe', 3)] },
      charted: ['rho', 'p'],
      text: 'Two streams of gas fly apart, and leave a near vacuum between them. LTS-Roe at $C = 3$ loses positivity in its very first step.',
      question: 'What will save the run?',
      choices: ['A classical step, C = 0.9', 'Another solver, at the same step', 'Either one'],
      answer: 1,
      change: { label: 'Try each', to: against(run('hll', 3), run('roe', 0.9)) },
      why: 'Roe’s linearisation puts an impossible state between its waves, so it fails at $C = 0.9$ too, and even at $C = 0.1$. HLL’s middle state is a mean of real ones, and it finishes in 28 steps. Before you blame a large step, try a small one.',
    },
  ],
};
