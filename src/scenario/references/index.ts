import type { Fields } from '../../numerics/core/problem.ts';
import type { Scenario } from '../format/types.ts';
import { referenceKey } from './key.ts';
import { type PackedField, unpack } from './packing.ts';

/** For each file in `data/`, the scenario whose one run it holds. `npm run references` writes both. */
export type Catalogue = Record<string, Scenario>;

/** The final fields of the scenario's reference run, on its own grid, if they are shipped. */
export async function findShippedReference(scenario: Scenario): Promise<Fields | undefined> {
  if (!scenario.reference) return undefined;
  const key = referenceKey(scenario, scenario.reference);
  const catalogue = (await import('./catalogue.json')).default as unknown as Catalogue;
  const name = Object.keys(catalogue).find(
    (name) => referenceKey(catalogue[name], catalogue[name].runs[0]) === key,
  );
  if (name === undefined) return undefined;
  const packed: Record<string, PackedField> = (await import(`./data/${name}.json`)).default;
  return Object.fromEntries(Object.entries(packed).map(([key, field]) => [key, unpack(field)]));
}
