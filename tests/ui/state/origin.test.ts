import { beforeEach, expect, test } from 'vitest';
import { findPreset, PRESETS } from '../../../src/catalogue/presets/index.ts';
import { entropyCures } from '../../../src/ui/state/cures/entropy.ts';
import { edit, openPreset, setValue, undo } from '../../../src/ui/state/editing.ts';
import { decodeLinkState, encodeLinkState } from '../../../src/ui/state/link-state.ts';
import { isUnchanged, presetOf, titleOf } from '../../../src/ui/state/origin.ts';
import { setCourant } from '../../../src/ui/state/runs.ts';
import { useExplorer } from '../../../src/ui/state/store.ts';

const open = (id: string) => openPreset(findPreset(id)!);
const received = () => decodeLinkState(encodeLinkState(useExplorer.getState()));

function hasText(linked = received()) {
  const preset = presetOf(linked);
  return !!preset && isUnchanged(linked.scenario, preset);
}

function cure(name: string) {
  edit((scenario) => {
    const patient = { scenario, path: ['runs', 0] as const, reached: 5 };
    return entropyCures(patient)
      .find((each) => each.name === name)!
      .apply(patient);
  });
}

beforeEach(() => useExplorer.setState(useExplorer.getInitialState(), true));

test('every preset keeps its text and title through a link, and loses the text to an edit', () => {
  for (const { id, scenario } of PRESETS) {
    open(id);
    const linked = received();
    expect([hasText(linked), titleOf(linked)], id).toEqual([true, scenario.title]);
    setValue(['endTime'], 1.5 * scenario.endTime);
    expect(hasText(useExplorer.getState()), id).toBe(false);
  }
});

test('the question about the cures goes with a cure, and is back without one', () => {
  open('transonic');
  cure('Both');
  expect([hasText(), titleOf(received())]).toEqual([false, 'Transonic rarefaction']);
  cure('No fix');
  expect(hasText()).toBe(true);
});

test('a title is marked once the runs or the problem that it names have changed', () => {
  openPreset(PRESETS.find(({ scenario }) => scenario.title === 'Sod: CD 3 at C = 8')!);
  setCourant(4);
  expect(titleOf(received())).toBe('Sod: CD 3 at C = 8 (changed)');
  open('sod');
  setCourant(4);
  expect(titleOf(received())).toBe('Sod shock tube');
  setValue(['initial', 0, 'p'], 7);
  expect(titleOf(received())).toBe('Sod shock tube (changed)');
  undo();
  expect(titleOf(received())).toBe('Sod shock tube');
});

test('a user’s own title is never marked, and makes a changed case their own', () => {
  open('sod');
  setValue(['title'], 'Week 3: at C = 3');
  expect(hasText()).toBe(true);
  setValue(['cells'], 50);
  expect([titleOf(received()), presetOf(received())]).toEqual(['Week 3: at C = 3', undefined]);
  expect(titleOf({ scenario: { ...received().scenario, title: 'Dam break' } })).toBe('Dam break');
});
