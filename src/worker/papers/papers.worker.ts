import { type Finding, recompute } from '../../catalogue/papers/checking/verdict.ts';
import { ROWS } from '../../catalogue/papers/index.ts';
import { serve } from '../threads/connection.ts';

// A row holds functions, so only its place in the list can be sent here.
const api = { recompute: (index: number): Promise<Finding[]> => recompute(ROWS[index]) };

export type PapersApi = typeof api;

serve(api);
