/**
 * Solves the presets' reference runs, and writes them to src/scenario/references. Each file is named
 * after the first preset that uses it. With names as arguments, it makes only those.
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { PRESETS } from '../../../src/catalogue/presets/index.ts';
import type { Catalogue } from '../../../src/scenario/references/index.ts';
import { referenceKey } from '../../../src/scenario/references/key.ts';
import { pack } from '../../../src/scenario/references/packing.ts';
import { solveScenario } from '../../../src/scenario/solving/solve.ts';

const folder = new URL('../../../src/scenario/references/', import.meta.url);
const catalogueFile = new URL('catalogue.json', folder);
const wanted = process.argv.slice(2);
const seen = new Set<string>();

mkdirSync(new URL('data', folder), { recursive: true });
for (const { id, scenario } of PRESETS) {
  const { reference, ...problem } = scenario;
  if (!reference) continue;
  const key = referenceKey(scenario, reference);
  if (seen.has(key)) continue;
  seen.add(key);
  if (wanted.length > 0 && !wanted.includes(id)) continue;

  const fine = { ...problem, title: undefined, runs: [reference] };
  const [run] = (await solveScenario(fine)).runs;
  if (run.failure) throw new Error(`The reference of ${id} failed. ${run.failure.reason}`);
  const fields = Object.entries(run.fields).map(([key, field]) => [key, pack(field)]);
  writeFileSync(
    new URL(`data/${id}.json`, folder),
    `${JSON.stringify(Object.fromEntries(fields))}\n`,
  );
  const catalogue: Catalogue = JSON.parse(readFileSync(catalogueFile, 'utf8'));
  writeFileSync(catalogueFile, `${JSON.stringify({ ...catalogue, [id]: fine }, null, 2)}\n`);
  console.log(`${id}: ${run.x.length} cells, ${run.steps} steps, ${run.seconds.toFixed(1)} s`);
}
