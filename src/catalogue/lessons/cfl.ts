import { run, SOD } from '../presets/problems.ts';
import type { CourseLesson } from './lesson.ts';
import { against, BOX } from './problems.ts';

export const cfl: CourseLesson = {
  version: 1,
  id: 'cfl',
  title: 'The CFL limit',
  summary: 'What bounds the step of a classical scheme, and how a wave may cross many cells.',
  steps: [
    {
      id: 'limit',
      title: 'One cell a step',
      scenario: { ...BOX, endTime: 0.0825, runs: [run('classical', 0.9)] },
      text: 'A box drifts right at speed $a$. In a step it crosses $C = a\\,\\Delta t/\\Delta x$ cells: the Courant number. The classical three-point scheme mixes each cell with its upwind neighbour. $$u_j^{n+1} = (1 - C)\\,u_j^n + C\\,u_{j-1}^n$$',
      question: 'What happens at $C = 1.1$?',
      choices: ['The box smears a little more', 'The box runs ahead', 'A zigzag grows'],
      answer: 2,
      change: { label: 'Set C = 1.1', to: { runs: [run('classical', 1.1)] } },
      why: 'The weight $1 - C$ is now negative, and each step multiplies a zigzag by $1 - 2C = -1.2$. After 15 steps the peak is 4.2. The true value lies beyond the cells that the scheme reads: that is the Courant–Friedrichs–Lewy (CFL) limit.',
    },
    {
      id: 'sweep',
      title: 'Let the wave go on',
      scenario: { ...BOX, runs: [run('roe', 0.5)] },
      view: 'waves',
      time: 0,
      text: 'Read the picture upwards. A jump between two cells moves as a wave, and each cell then takes its new mean. Here the wave sweeps half a cell. A Large Time Step (LTS) scheme simply lets it go as far as it really does.',
      question: 'At $C = 2.5$, which cells should take the jump?',
      choices: [
        'The next cell, two and a half times over',
        'Two in full, and half of the third',
        'Only the third, where it ends',
      ],
      answer: 1,
      change: { label: 'Set C = 2.5', to: { runs: [run('roe', 2.5)] } },
      why: 'Each cell takes the share of it that the wave has swept, so none is pushed past the value behind the jump. The classical scheme piles it all into the next cell. CFL is a demand on the stencil, and LTS meets it by widening the stencil with the step.',
    },
    {
      id: 'beyond',
      title: 'Past the limit',
      scenario: { ...BOX, runs: [run('classical', 1.1)] },
      text: 'Here is the classical scheme at $C = 1.1$ again, run for longer: it is off the scale, with a peak of over 100,000. LTS-Roe is the same scheme below $C = 1$. Above it, with $C = m + f$ and $m$ whole, it reads further upwind. $$u_j^{n+1} = (1 - f)\\,u_{j-m}^n + f\\,u_{j-m-1}^n$$',
      question: 'How large a step can LTS-Roe take on this box?',
      choices: ['Any step at all', 'Up to C = 2', 'Until it crosses the box’s width'],
      answer: 0,
      change: { label: 'Switch to LTS-Roe', to: { runs: [run('roe', 1.1)] } },
      why: 'Both weights are positive for every $C$, so the solution stays between 0 and 1. Drag the slider as far as it goes. The old scheme is still yours to choose: it is “Classical upwind”, under “Compare a scheme”.',
    },
    {
      id: 'system',
      title: 'Many waves at once',
      scenario: { ...SOD, runs: [run('hllc', 0.9)] },
      charted: ['rho', 'p'],
      text: 'In a gas each jump splits into three waves, and $C$ counts the cells that the fastest one crosses. In a large step, waves from different faces overlap. LTS lets them pass through each other unchanged, which real waves do not.',
      question: 'Sod’s shock tube takes 121 steps. What does $C = 4$ cost in accuracy?',
      choices: ['Four times the error', 'Nothing: the error is a little smaller', 'It blows up'],
      answer: 1,
      change: { label: 'Add C = 4', to: against(run('hllc', 4), run('hllc', 0.9)) },
      why: 'It takes 28 steps, and the density error goes from 0.0101 to 0.0091. The overlapping waves leave small wiggles, but something else has improved to make up for them. The next lesson finds out what.',
    },
  ],
};
