import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ROWS } from '../../../src/catalogue/papers/index.ts';
import { findPreset, PRESETS } from '../../../src/catalogue/presets/index.ts';
import { decodeLink, encodeLink } from '../../../src/scenario/files/link.ts';
import type { Scenario } from '../../../src/scenario/format/types.ts';
import catalogue from '../../../src/scenario/references/catalogue.json';
import { type Catalogue, findShippedReference } from '../../../src/scenario/references/index.ts';
import { referenceKey } from '../../../src/scenario/references/key.ts';
import { pack, unpack } from '../../../src/scenario/references/packing.ts';

const referring = PRESETS.filter(({ scenario }) => scenario.reference);
const blast = findPreset('blast-wave')!.scenario;

test.each(referring)(
  '$id has its reference shipped, also when opened by a link',
  async (preset) => {
    const { scenario } = decodeLink(encodeLink({ scenario: preset.scenario, view: {} }));
    const fields = await findShippedReference(scenario);
    expect(fields, 'Run `npm run references`.').toBeDefined();
    for (const field of Object.values(fields!))
      expect(field.length).toBe(scenario.reference!.cells);
  },
);

test('no row of a table has to compute its reference', async () => {
  for (const { label, scenario } of ROWS) {
    if (scenario?.reference) expect(await findShippedReference(scenario), label).toBeDefined();
  }
});

test('nothing is shipped that no preset uses', () => {
  const used = referring.map(({ scenario }) => referenceKey(scenario, scenario.reference!));
  const shipped = Object.values(catalogue as unknown as Catalogue);
  expect(shipped.map((fine) => referenceKey(fine, fine.runs[0])).sort()).toEqual(
    [...new Set(used)].sort(),
  );
  const files = readdirSync(new URL('../../../src/scenario/references/data', import.meta.url));
  expect(files.sort()).toEqual(
    Object.keys(catalogue)
      .map((name) => `${name}.json`)
      .sort(),
  );
});

test('the blast waves’ reference holds the initial mass and energy between its walls', async () => {
  const { rho, u, p } = (await findShippedReference(blast))!;
  const mean = (values: Float64Array) => values.reduce((a, b) => a + b) / values.length;
  expect(mean(rho)).toBeCloseTo(1, 6);
  const energy = p.map((pressure, j) => pressure / 0.4 + (rho[j] * u[j] ** 2) / 2);
  expect(mean(energy)).toBeCloseTo((0.1 * 1000 + 0.8 * 0.01 + 0.1 * 100) / 0.4, 3);
});

test.each<Partial<Scenario>>([
  { endTime: 0.03 },
  { domain: [0, 1.1] },
  { model: { type: 'euler', gamma: 1.3 } },
  { initial: blast.initial.map((piece) => ({ ...piece, u: 1 })) },
  { boundary: { left: { type: 'wall' } } },
  { reference: { ...blast.reference!, cells: 8000 } },
  { reference: { ...blast.reference!, jitter: true } },
  { reference: { ...blast.reference!, softStart: true } },
  { reference: { ...blast.reference!, model: { gamma: 1.3 } } },
  { reference: { ...blast.reference!, scheme: { type: 'roe' } } },
])('another problem gets no shipped reference: %j', async (change) => {
  expect(await findShippedReference({ ...blast, ...change })).toBeUndefined();
});

test('other runs, a title, spelt-out defaults and the order of keys keep the reference', async () => {
  const same: Scenario = {
    ...blast,
    title: 'Mine',
    cells: 64,
    model: { type: 'euler' },
    initial: blast.initial.map((piece) => Object.fromEntries(Object.entries(piece).reverse())),
    reference: { ...blast.reference!, label: 'Fine', source: 'unsplit', jitter: false },
    runs: [{ scheme: { type: 'hll' }, courant: 2 }],
  };
  expect(await findShippedReference(same)).toBeDefined();
});

test('packing keeps a field to 1e-7 of its range', () => {
  const fields = fc.array(
    fc.integer().map((n) => n / 997),
    { minLength: 1, maxLength: 200 },
  );
  const property = fc.property(fields, (field) => {
    const range = Math.max(...field) - Math.min(...field);
    const errors = unpack(pack(field)).map((value, j) => Math.abs(value - field[j]));
    expect(Math.max(...errors)).toBeLessThanOrEqual(1e-7 * range);
  });
  fc.assert(property, { seed: 1 });
});
