import { measure, solveReference } from '../../scenario/studies/measure.ts';
import { planStudy } from '../../scenario/studies/plan.ts';

/** What a worker in a study's pool can do. */
export const studyApi = { planStudy, solveReference, measure };

export type StudyApi = typeof studyApi;
