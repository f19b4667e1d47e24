import { serve } from '../threads/connection.ts';
import { tableApi } from './api.ts';

serve(tableApi);
