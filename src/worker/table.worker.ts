import { serve } from './connection.ts';
import { tableApi } from './table-api.ts';

serve(tableApi);
