import type { Run } from '../../scenario/format/types.ts';
import { run, shockTube, SOD } from '../presets/problems.ts';
import type { CourseLesson } from './lesson.ts';

const STANDING = shockTube([1.4, 0, 1], [1, 0, 1], 0.5, 1);
const DRIFTING = shockTube([1.4, 0.1, 1], [1, 0.1, 1], 0.4, 1);

function runsOf(courant: number, ...types: string[]): { runs: Run[] } {
  return { runs: types.map((type) => run(type, courant)) };
}

export const contact: CourseLesson = {
  version: 1,
  id: 'contact',
  title: 'Roe, HLL and HLLC',
  summary: 'Three Riemann solvers meet the simplest wave of all, the contact.',
  steps: [
    {
      id: 'standing',
      title: 'Nothing should happen',
      scenario: { ...STANDING, ...runsOf(3, 'roe') },
      charted: ['rho'],
      text: 'Dense gas rests beside light gas at the same pressure: a contact. Roe’s solver has a wave for each of the speeds $u - a$, $u$ and $u + a$, and keeps it exact. The simpler HLL solver has only the outer two, the sound waves, with one mean state between them.',
      question: 'There is no sound here. What does HLL do to the contact?',
      choices: ['It keeps it exact', 'It smears it', 'It moves it'],
      answer: 1,
      change: { label: 'Add HLL', to: runsOf(3, 'roe', 'hll') },
      why: 'HLL must carry the jump in density on the waves that it has, so it sends a part each way at the speed of sound. Its error is 0.039, in a gas that never moved.',
    },
    {
      id: 'restored',
      title: 'The missing wave',
      scenario: { ...STANDING, ...runsOf(3, 'hll') },
      view: 'waves',
      charted: ['rho'],
      text: 'Here is HLL’s first step. Its two waves fly apart, and mix the gas in the cells between them. HLLC keeps the same outer speeds, and puts the contact back as a third wave in the middle.',
      question: 'How much of this jump will HLLC’s outer waves carry?',
      choices: ['None of it', 'A third each', 'Half each, as now'],
      answer: 0,
      change: { label: 'Switch to HLLC', to: runsOf(3, 'hllc') },
      why: 'Pressure and velocity are equal on both sides, so the whole jump goes to the middle wave. That has $c = 0$ and sweeps no cell: the contact stays exact, as with Roe.',
    },
    {
      id: 'drifting',
      title: 'A slow contact, a large step',
      scenario: { ...DRIFTING, ...runsOf(1, 'hllc', 'hll') },
      charted: ['rho'],
      text: 'Now the contact drifts at about a tenth of the speed of sound. HLL splits it between waves that move $c_L$ and $c_R$ cells, and the variance of that split adds to its diffusion. $$D_{\\text{HLL}} \\approx (c - c_L)(c_R - c)$$',
      question: 'Going from $C = 1$ to $C = 8$ sharpens the contact for…',
      choices: ['Both solvers', 'Neither', 'HLLC alone'],
      answer: 2,
      change: { label: 'Set C = 8', to: runsOf(8, 'hllc', 'hll') },
      why: 'HLLC’s error falls from 0.0068 to 0.0044. HLL’s grows from 0.023 to 0.061: its $D$ rises as $C^2$, and the number of steps falls only as $1/C$.',
    },
    {
      id: 'sod',
      title: 'Why not always Roe?',
      scenario: { ...SOD, ...runsOf(3, 'roe') },
      charted: ['rho'],
      text: 'Sod’s tube has a contact, near $x = 0.73$, but also a fan, where LTS-Roe leaves an expansion shock. HLL and HLLC choose their outer speeds to enclose a fan, which helps it to open.',
      question: 'Which solver has the smallest density error?',
      choices: ['Roe', 'HLLC', 'HLL'],
      answer: 1,
      change: { label: 'Compare all three', to: runsOf(3, 'roe', 'hll', 'hllc') },
      why: 'It has Roe’s contact and HLL’s fan. Its error is 0.0075, against 0.0099 for Roe and 0.013 for HLL, and only Roe has an expansion shock.',
    },
  ],
};
