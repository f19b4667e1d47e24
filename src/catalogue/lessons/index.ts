import { cfl } from './cfl.ts';
import { contact } from './contact.ts';
import { design } from './design.ts';
import { diffusion } from './diffusion.ts';
import { entropy } from './entropy.ts';
import { failure } from './failure.ts';
import { faucet } from './faucet.ts';
import type { CourseLesson } from './lesson.ts';
import { pipes } from './pipes.ts';
import { tvd } from './tvd.ts';

export const LESSONS: readonly CourseLesson[] = [
  cfl,
  diffusion,
  entropy,
  tvd,
  contact,
  design,
  faucet,
  failure,
  pipes,
];
