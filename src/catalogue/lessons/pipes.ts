import { FORCE, GAUSS_CURVE, LARGE_STEPS, MUSCL, PIPELINE } from '../presets/co2.ts';
import { MOVING_DISCONTINUITY } from '../presets/mixture.ts';
import { run, TWO_FLUID_TUBE } from '../presets/problems.ts';
import { STEAM_FAUCET } from '../presets/two-pressure.ts';
import type { CourseLesson } from './lesson.ts';
import { against } from './problems.ts';

const MUSTA = run('musta', 0.9);
const ABRUPT = run('hllc', 8);

export const pipes: CourseLesson = {
  version: 1,
  id: 'pipes',
  title: 'Fast and slow waves in pipes',
  summary: 'Sound sets the step, but the flow is what matters. Each method has its own answer.',
  steps: [
    {
      id: 'speeds',
      title: 'Two clocks in one pipe',
      scenario: { ...TWO_FLUID_TUBE, endTime: 0.01, reference: undefined, runs: [run('roe', 0.9)] },
      charted: ['p', 'alphaG'],
      text: 'Gas and liquid share a pipe. Squeeze them, and the news travels as sound, here at up to 382 m/s. But to change the share $\\alpha_g$ of gas much, the heavy liquid must itself move, so those waves go at about its pace: under 4 m/s. $$\\lambda_{\\text{fast}} \\approx v \\pm a, \\qquad \\lambda_{\\text{slow}} \\approx v_l$$',
      question: 'While sound runs to near the end of the pipe, the jump in $\\alpha_g$ moves…',
      choices: ['Less than one cell', 'About ten cells', 'With the sound'],
      answer: 0,
      change: { label: 'Run on to t = 0.1 s', to: { endTime: 0.1 } },
      why: 'The pressure front has crossed 37 cells. An explicit step is sized by that front, so the slow waves have $c < 0.01$. Yet they carry what the pipe is there to deliver.',
    },
    {
      id: 'upwind',
      title: 'Tell the waves apart',
      scenario: { ...MOVING_DISCONTINUITY, runs: [MUSTA] },
      charted: ['alpha1'],
      text: 'A front between two mixtures of CO₂ and water drifts at 10 m/s, while sound does 351 m/s. MUSTA is a centred scheme: it needs no wave structure, which suits a complicated fluid, but it smears a slow wave much as it does a fast one. Roe’s solver gives each its own speed.',
      question: 'What does Roe’s solver gain, at the same Courant number?',
      choices: ['Fewer steps', 'A sharper front', 'Both'],
      answer: 1,
      change: { label: 'Add Roe', to: { runs: [MUSTA, run('roe', 0.9)] } },
      why: 'The error falls from 4.9 to 1.8, since the front now gets only the diffusion of its own small $c$. But sound still sets the step: both take 602 steps to move the front 15 cells.',
    },
    {
      id: 'large-steps',
      title: 'Let sound run ahead',
      scenario: { ...MOVING_DISCONTINUITY, runs: [run('roe', 0.9)] },
      charted: ['alpha1'],
      text: 'With the waves told apart, LTS can size the step for the slow one, and let sound cross as many cells as it likes. Under the slider you can read how far each goes in a step. $$c_{\\text{slow}} = C\\,\\frac{v}{v + a}$$',
      question: 'At $C = 30$ the front crosses 0.8 of a cell in a step. What is gained?',
      choices: ['Fewer steps', 'A sharper front', 'Both'],
      answer: 2,
      change: { label: 'Add C = 30', to: against(run('roe', 30), run('roe', 0.9)) },
      why: 'It takes 19 steps, and the error falls from 1.8 to 0.7. This is LTS at its best, with no strong sound waves to collide. MUSTA cannot follow: it breaks down at $C = 1.5$.',
    },
    {
      id: 'second-order',
      title: 'Keep the step, raise the order',
      scenario: { ...GAUSS_CURVE, cells: 125, runs: [FORCE] },
      charted: ['alphaG'],
      text: 'For real CO₂, which boils and condenses, the waves are hard to work out. So FORCE does without them, and pays: this drifting bubble should peak at $\\alpha_g = 1$, and is down to 0.48. MUSCL gives each cell a slope, so that the jumps at the faces are smaller.',
      question: 'What do the slopes gain?',
      choices: ['Fewer steps', 'A sharper bubble', 'Both'],
      answer: 1,
      change: { label: 'Add MUSCL', to: { runs: [FORCE, MUSCL] } },
      why: 'Diffusion acts on the jumps, so the peak now keeps 0.85, and the error is a sixth of what it was. The step is still bound by sound, and each one now has two stages.',
    },
    {
      id: 'real-gas',
      title: 'Large steps in a real gas',
      scenario: { ...GAUSS_CURVE, runs: [MUSCL] },
      charted: ['alphaG'],
      text: 'Hard is not impossible. At each face we can linearise the CO₂ equations and find their four waves: two of sound, and two slow ones that carry the bubble. LTS-HLLC sends each at its own speed, at first order. This scheme is ours, and from no paper. On this finer grid MUSCL takes 354 steps.',
      question: 'At $C = 8$, how does first order compare with MUSCL?',
      choices: ['It smears as FORCE did', 'It is nearly as sharp', 'It breaks down'],
      answer: 1,
      change: { label: 'Add LTS-HLLC at C = 8', to: against(LARGE_STEPS, MUSCL) },
      why: 'Its error is 0.037 beside MUSCL’s 0.030, in 33 steps. The bubble is averaged over the cells once in each step, so fewer steps smear it less.',
    },
    {
      id: 'soft-start',
      title: 'A pipeline bursts',
      scenario: { ...PIPELINE, runs: [ABRUPT] },
      charted: ['p', 'alphaG'],
      text: 'Dense CO₂ meets its gas. The pressure falls until the liquid boils, waits on a plateau, and falls again in a much slower fan. A first step at $C = 8$ must make all that from one jump and three waves, and what it gets wrong stays. A soft start begins at $C = 0.5$, and lengthens each step by a fifth.',
      question: 'The soft start adds 11 steps to these 26. What does it do to the error?',
      choices: ['Raises it, as more steps smear more', 'Hardly anything', 'More than halves it'],
      answer: 2,
      change: { label: 'Add a soft start', to: { runs: [LARGE_STEPS, ABRUPT] } },
      why: 'The L1 error, divided by the pipe’s length, falls from 58 to 26 kPa: the fans have opened before the steps grow long. Large steps have their limit too. Where a shock squeezes out the last bubbles, the sound speed leaps, the pressure rings, and the run warns of it.',
    },
    {
      id: 'implicit',
      title: 'Take sound out of the limit',
      scenario: { ...STEAM_FAUCET, endTime: 0.5, runs: [run('semi-implicit', 0.9)] },
      charted: ['alphaG'],
      text: 'A semi-implicit scheme solves for the pressure in the whole pipe at once, so sound sets no limit. Only the flow is explicit, and $C$ now counts the cells that the faster phase crosses. This faucet of water and steam takes just 59 steps.',
      question: 'Can this scheme go on to $C = 1.5$?',
      choices: ['Yes: it is implicit', 'Yes, but it smears more', 'No: it breaks down'],
      answer: 2,
      change: { label: 'Set C = 1.5', to: { runs: [run('semi-implicit', 1.5)] } },
      why: 'It fails in step 5. The CFL limit has only moved from the fast waves to the slow ones, at the cost of a linear system in every step. LTS stays explicit and lifts the limit for both, but it must know the waves.',
    },
  ],
};
