import { serve } from '../threads/connection.ts';
import { SolverApi } from './api.ts';

serve(new SolverApi());
