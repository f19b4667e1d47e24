import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeLink } from '../../../src/scenario/files/link.ts';
import { newEntry, readEntry } from '../../../src/ui/pages/cases/storage.ts';
import { openScenario, setValue, undo } from '../../../src/ui/state/editing.ts';
import { decodeLinkState, encodeLinkState } from '../../../src/ui/state/link-state.ts';
import { removeRun } from '../../../src/ui/state/runs.ts';
import { OPENING, useExplorer } from '../../../src/ui/state/store.ts';

const { scenario } = OPENING;
const sample = (name) => readFileSync(new URL(`../../samples/v1/${name}`, import.meta.url), 'utf8');
const throughLink = (overlay) => decodeLinkState(encodeLinkState({ ...OPENING, overlay })).overlay;

function profile(values: number[], label?: string) {
  const x = Float64Array.from(values.keys());
  return { label, x, fields: { rho: Float64Array.from(values) }, notes: ['Left out: T.'] };
}

const MINE = { name: '<b>ρ.csv', profiles: [profile([1, 1 / 3], 't = 0.2')], chosen: 0 };

test('results come back from a link and from a saved case to the last bit', () => {
  // JSON has no −0.
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const property = fc.property(fc.array(number, { minLength: 1 }), fc.string(), (values, name) => {
    const overlay = { name, profiles: [profile([1]), profile(values, name)], chosen: 1 };
    expect(throughLink({ ...overlay, readAt: 5 })).toEqual(overlay);
    const { key, text } = newEntry({ scenario, overlay });
    expect(readEntry(key, text).content?.overlay).toEqual(overlay);
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test('a link takes the drawn profile of too many, and nothing of one that is too long', () => {
  const [fits, tooLong] = [1000, 1001].map((rows) => profile(Array(rows).fill(1)));
  const overlay = { name: 'mine', profiles: [tooLong, fits], chosen: 1 };
  expect(throughLink(overlay)).toEqual({ name: 'mine', profiles: [fits], chosen: 0 });
  expect(throughLink({ ...overlay, chosen: 0 })).toBeUndefined();
});

test.each([
  [{ x: [] }],
  [{ x: [1, 0] }],
  [{ x: [0, null] }],
  [{ fields: { rho: [1] } }],
  [{ notes: 'none' }],
  [{}, 1],
  [{}, 0.5],
])('damaged results are refused: %j', (damage, chosen = 0) => {
  const profiles = [{ x: [0, 1], fields: {}, notes: [], ...damage }];
  const overlay = { name: '', profiles, chosen };
  expect(() => decodeLinkState(encodeLink({ scenario, view: { overlay } }))).toThrow(/Its overlay/);
  const text = JSON.stringify({ version: 1, saved: '2026', scenario, overlay });
  expect(readEntry('key', text).fault).toMatch(/damaged/);
});

test('a link and a saved case of version 1 still bring their results and their cures', () => {
  const kept = { overlay: MINE, subject: 1 };
  expect(decodeLinkState(sample('link-overlay.txt'))).toMatchObject(kept);
  expect(readEntry('key', sample('saved-overlay.json')).content).toMatchObject(kept);
});

test('results and cures outlast an edit, but not their case; nor do cures their run’s place', () => {
  const state = useExplorer.getState;
  openScenario(scenario, { overlay: MINE, subject: 1 });
  setValue(['cells'], 50);
  expect(state()).toMatchObject({ overlay: MINE, subject: 1 });
  removeRun(0);
  expect(state().subject).toBeUndefined();
  undo();
  expect(state()).toMatchObject({ overlay: MINE, subject: 1 });
  openScenario(scenario);
  expect([state().overlay, state().subject]).toEqual([undefined, undefined]);
});
