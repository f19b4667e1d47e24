import { serve } from '../threads/connection.ts';
import { studyApi } from './api.ts';

serve(studyApi);
