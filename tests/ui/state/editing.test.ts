import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { PRESETS } from '../../../src/catalogue/presets/index.ts';
import { encodeLink } from '../../../src/scenario/files/link.ts';
import { ScenarioError } from '../../../src/scenario/format/error.ts';
import { edit, openPreset, redo, refuse, setValue, undo } from '../../../src/ui/state/editing.ts';
import { decodeLinkState, encodeLinkState } from '../../../src/ui/state/link-state.ts';
import { removeRun, setCourant } from '../../../src/ui/state/runs.ts';
import { caseOf, edited, OPENING, useExplorer } from '../../../src/ui/state/store.ts';

const state = useExplorer.getState;
const courants = () => state().scenario.runs.map(({ courant }) => courant);

beforeEach(() => useExplorer.setState(useExplorer.getInitialState(), true));

test('the slider leaves unlinked runs and fixed steps alone', () => {
  const scheme = { type: 'roe' };
  const runs = [
    { scheme, courant: 2, unlinked: true },
    { scheme, steps: 9 },
    { scheme, courant: 3 },
  ];
  edit((scenario) => ({ ...scenario, runs }));
  setCourant(8);
  expect(courants()).toEqual([2, undefined, 8]);
});

test('quick moves of the slider are undone as one, and an edit ends the redoing', () => {
  setValue(['cells'], 50);
  [4, 5, 6].forEach(setCourant);
  undo();
  expect([state().scenario.cells, courants()]).toEqual([50, [3, 3]]);
  redo();
  expect(courants()).toEqual([6, 6]);
  undo();
  setValue(['cells'], 60);
  redo();
  expect([state().scenario.cells, courants()]).toEqual([60, [3, 3]]);
});

test('a bad edit waits as a draft until another makes it good', () => {
  setValue(['domain', 0], 0.7);
  expect(state().draft?.problem.path).toEqual(['initial', 0, 'until']);
  expect([state().scenario.domain[0], edited(state()).domain[0]]).toEqual([0, 0.7]);
  setValue(['initial', 0, 'until'], 0.8);
  expect([state().draft, state().scenario.domain[0]]).toEqual([undefined, 0.7]);
});

test('the slider keeps a fault of another field, and leaves behind one that it caused', () => {
  const good = caseOf(state());
  setValue(['initial', 0, 'rho'], 'sqrt(x-0.5)');
  refuse(new ScenarioError(['initial', 0, 'rho'], 'Is not a number.'), good);
  setCourant(5);
  expect([courants(), edited(state()).initial[0].rho]).toEqual([[5, 5], 'sqrt(x-0.5)']);

  undo();
  setCourant(100);
  refuse(new ScenarioError(['runs', 0, 'scheme', 'width'], 'Is too small.'), good);
  setCourant(4);
  expect([courants(), state().draft]).toEqual([[4, 4], undefined]);
});

test('a hidden run stays hidden when an earlier one is removed, and when that is undone', () => {
  useExplorer.setState({ hidden: [1] });
  removeRun(0);
  expect(state().hidden).toEqual([0]);
  undo();
  expect(state().hidden).toEqual([1]);
});

test('undo brings back the case that a preset replaced', () => {
  setValue(['title'], 'Mine');
  openPreset(PRESETS.at(-1)!);
  undo();
  expect(state().scenario.title).toBe('Mine');
});

test('a place comes back whole from its link, and a bad view is refused', () => {
  const place = {
    ...OPENING,
    view: 'waves',
    hidden: [1],
    charted: ['p'],
    zoom: [0.1, 1 / 3] as [number, number],
    time: 0.1 + 0.02,
    lesson: { id: 'entropy', step: 'both' },
    pages: { studies: 'ä&#' },
  };
  expect(decodeLinkState(encodeLinkState(place))).toEqual(place);
  for (const view of [{ time: -1 }, { hidden: 'all' }, { zoom: [1, 0] }, { pages: { a: 1 } }]) {
    expect(() => decodeLinkState(encodeLink({ scenario: OPENING.scenario, view }))).toThrow(
      ScenarioError,
    );
  }
});

test('a link of version 1 still opens the same view', () => {
  const link = readFileSync(new URL('../../samples/v1/place.txt', import.meta.url), 'utf8');
  expect(decodeLinkState(link)).toMatchObject({
    scenario: { title: 'Sod shock tube', cells: 200 },
    view: 'waves',
    preset: 'sod',
    hidden: [1],
    charted: ['rho', 'p'],
    zoom: [0.2, 0.4],
    time: 0.1,
    lesson: { id: 'entropy', step: 'both' },
    pages: { lesson: '1' },
  });
});
