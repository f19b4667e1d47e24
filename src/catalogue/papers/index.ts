import type { Row, PrintedTable } from './checking/printed-table.ts';
import { CO2_TABLES } from './tables/co2.ts';
import { HLL_TABLES } from './tables/hll.ts';
import { MIXTURE_TABLES } from './tables/mixture.ts';
import { HLL_PROPOSITIONS } from './tables/propositions/hll.ts';
import { TVD_PROPOSITIONS } from './tables/propositions/tvd.ts';
import { THESIS_TABLES } from './tables/thesis.ts';
import { TVD_TABLES } from './tables/tvd.ts';
import { TWO_FLUID_TABLES } from './tables/two-fluid.ts';
import { TWO_PRESSURE_TABLES } from './tables/two-pressure.ts';

/** What `npm run test:papers` checks, and what the app's page of the papers recomputes. */
export const TABLES: readonly PrintedTable[] = [
  ...THESIS_TABLES,
  ...TVD_PROPOSITIONS,
  ...TVD_TABLES,
  HLL_PROPOSITIONS,
  ...HLL_TABLES,
  ...TWO_FLUID_TABLES,
  ...MIXTURE_TABLES,
  ...TWO_PRESSURE_TABLES,
  ...CO2_TABLES,
];

export const ROWS: readonly Row[] = TABLES.flatMap(({ rows }) => rows);
