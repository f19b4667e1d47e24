import type { Run } from '../../scenario/format/types.ts';
import { DECAY, decayingInflow, faucetEnds, FINE_FAUCET, run } from '../presets/problems.ts';
import type { CourseLesson } from './lesson.ts';
import { against } from './problems.ts';

/** The two-fluid paper fixes Δt by the fastest speed of the whole run. */
function falling(courant: number, ghosts: 'copy' | 'steady' = 'steady'): Run {
  return { ...run('roe', courant), referenceSpeed: 343, boundary: faucetEnds(ghosts) };
}

export const faucet: CourseLesson = {
  version: 1,
  id: 'faucet',
  title: 'Boundaries and sources',
  summary: 'The water faucet: what a large step needs at the inlet, and from gravity.',
  steps: [
    {
      id: 'jet',
      title: 'A falling jet',
      scenario: { ...FINE_FAUCET, runs: [falling(1)] },
      charted: ['alphaG'],
      text: 'Water enters a vertical pipe at $x = 0$. Gravity speeds it up, so the jet thins, and the gas fraction $\\alpha_g$ rises behind a front. The step is sized by sound, which is some twenty times as fast as that front.',
      question: 'This took 1715 steps. At $C = 20$ the front is…',
      choices: ['Sharper', 'More smeared', 'In the wrong place'],
      answer: 0,
      change: { label: 'Add C = 20', to: against(falling(20), falling(1)) },
      why: 'The front now moves most of a cell in a step, and is averaged only 86 times. The error in $\\alpha_g$ falls from 0.21 to 0.07. But such a step reaches far beyond the ends of the pipe. What should it find there?',
    },
    {
      id: 'ghosts',
      title: 'What lies beyond the inlet',
      scenario: { ...DECAY, runs: [run('roe', 1)] },
      text: 'Take a simpler pipe. Dye enters with $u = 1$ and fades as it travels, so small steps give a slope from the inlet. A large step draws on several ghost cells outside. The usual rule, EBC, makes them all copies of the boundary value. $$u_t + u_x = -0.1\\,u$$',
      question: 'What does one step at $C = 3$ give near the inlet?',
      choices: ['The same slope', 'A steeper slope', 'No slope at all'],
      answer: 2,
      change: {
        label: 'Take one step, two ways',
        to: {
          runs: [run('roe', 3), { ...run('roe', 3), boundary: decayingInflow('steady') }],
        },
      },
      why: 'Every cell gets 0.7: dye that has only just come in fades for the whole step. Steady-state ghosts, SSBC, continue the slope outwards, so that flux and source balance there. They give 0.9, 0.8 and 0.7.',
    },
    {
      id: 'pressure',
      title: 'Ghosts in the faucet',
      scenario: { ...FINE_FAUCET, runs: [falling(10, 'copy')] },
      charted: ['p'],
      text: 'Back in the faucet, sound crosses about ten cells in a step. With copied ghosts each step makes that same mistake at the ends, and sound carries it inwards as a sawtooth in the pressure.',
      question: 'What will steady-state ghosts do for the pressure?',
      choices: ['Make it right', 'Make it smoother, but no more accurate', 'Nothing'],
      answer: 1,
      change: { label: 'Add SSBC', to: { runs: [falling(10, 'copy'), falling(10)] } },
      why: 'Its total variation drops by 23 %. But both stay far from the reference, with over 8 times the error of $C = 1$. A step that is sized for the slow front does not resolve the sound.',
    },
    {
      id: 'source',
      title: 'Gravity in a large step',
      scenario: { ...FINE_FAUCET, runs: [falling(49)] },
      charted: ['alphaG'],
      text: 'At $C = 49$ even the slow front crosses more than a cell in a step. Gravity is still added where each cell stands, as $\\Delta t\\,Q$, and $\\alpha_g$ overshoots to 0.65. The reference peaks at 0.49.',
      question: 'Where should the source go?',
      choices: [
        'Along with the waves, over the cells they pass',
        'Into the same cell, but halved',
        'Into the ghost cells',
      ],
      answer: 0,
      change: {
        label: 'Add the upwind source',
        to: { runs: [falling(49), { ...falling(49), source: 'upwind' }] },
      },
      why: 'Split the source into the same waves as the jump, and it acts on the water wherever that goes. The peak is now 0.49, and the error falls from 0.20 to 0.05, in only 35 steps.',
    },
  ],
};
