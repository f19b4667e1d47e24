import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PRESETS } from '../../../src/catalogue/presets/index.ts';
import { readLessonFile, writeLessonFile } from '../../../src/scenario/files/lesson-file.ts';
import { validateScenario } from '../../../src/scenario/schema/validate.ts';
import { stretchesOf } from '../../../src/ui/kit/math/prose.ts';
import {
  finished,
  takePicture,
  withChange,
  withPicture,
} from '../../../src/ui/state/drafts/steps.ts';
import { readDraft } from '../../../src/ui/state/drafts/storage.ts';
import {
  findStop,
  linkStateOf,
  pictureOf,
  scenarioOf,
  stopBeside,
} from '../../../src/ui/state/lesson-steps.ts';
import { decodeLinkState, encodeLinkState } from '../../../src/ui/state/link-state.ts';
import { OPENING } from '../../../src/ui/state/store.ts';
import { BURGERS, SOD, withRun } from '../../scenario/support.ts';

const SAMPLE = readLessonFile(readFileSync('tests/samples/v1/lesson.json'));
const pictured = (scenario, look = {}) =>
  takePicture({ ...OPENING, scenario: validateScenario(scenario), ...look });
const stepOf = (scenario, look = {}) => ({ title: 'A step', ...pictured(scenario, look) });
const saved = (...steps) =>
  readLessonFile(writeLessonFile(finished({ version: 1, title: '', steps })));

test('any case can be a step, and any other its change', () => {
  const scenarios = fc.constantFrom(...PRESETS.map(({ scenario }) => scenario));
  fc.assert(
    fc.property(scenarios, scenarios, (first, second) => {
      const [before, after] = [first, second].map(validateScenario);
      const [step] = saved(withChange(stepOf(before), after)).steps;
      expect(scenarioOf(step)).toEqual({ ...before, title: 'A step' });
      expect(scenarioOf(step, true)).toEqual({ ...after, title: 'A step' });
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a step keeps how its case is looked at, less what the case does not have', () => {
  const look = { view: 'waves', time: 0.1, zoom: [0.2, 0.4], charted: ['p'], hidden: [0] };
  const whole = { ...look, jump: { x: 0.3 }, pages: { waves: 'x=0.3' } };
  expect(pictureOf(saved(stepOf(SOD, whole)).steps[0])).toMatchObject(whole);
  const stray = { view: 'papers', zoom: [5, 6], charted: ['h'], hidden: [7] };
  expect(pictureOf(saved(stepOf(BURGERS, stray)).steps[0])).toMatchObject({
    view: 'solution',
    zoom: undefined,
    charted: ['u'],
    hidden: [],
  });
});

test('a change is named, keeps a typed name, and goes with a picture that it does not fit', () => {
  const slid = (step, courant) => withChange(step, validateScenario(withRun({ courant })));
  const step = slid(slid(stepOf(SOD), 5), 7);
  expect(step.change.label).toBe('Set C = 7');
  expect(slid({ ...step, change: { ...step.change, label: 'Go' } }, 9).change.label).toBe('Go');
  expect(withPicture(step, pictured({ ...SOD, cells: 33 })).change).toEqual(step.change);
  expect(withPicture(step, pictured(withRun({ courant: 7 }))).change).toBeUndefined();
  const hllc = withChange(step, validateScenario(withRun({ scheme: { type: 'hllc' } })));
  expect(withPicture(hllc, pictured(BURGERS)).change).toBeUndefined();
});

test('what was left empty is left out, and the right answer stays with its words', () => {
  const draft = { ...stepOf(SOD), title: ' ', why: '', choices: ['', 'No', ' ', 'Yes'] };
  const { title, steps } = saved({ ...draft, answer: 3 }, { ...draft, answer: 2 });
  expect(title).toBe('Untitled lesson');
  expect(steps[0]).toMatchObject({ title: 'Step 1', choices: ['No', 'Yes'], answer: 1 });
  expect(steps[1]).not.toHaveProperty('answer');
  expect(steps[1]).not.toHaveProperty('why');
});

test('a stored draft opens, with or without steps, and a damaged one keeps its text', () => {
  const blank = { version: 1, title: 'Soon', steps: [] };
  expect(readDraft('key', JSON.stringify(blank)).lesson).toEqual(blank);
  expect(readDraft('key', JSON.stringify(SAMPLE)).lesson).toEqual(SAMPLE);
  expect(readDraft('key', '{"ver')).toMatchObject({ text: '{"ver', fault: expect.any(String) });
});

test('a link holds a teacher’s lesson and the place in it, even under an id of ours', () => {
  const lesson = { ...SAMPLE, id: 'cfl' };
  const link = encodeLinkState(linkStateOf({ lesson, step: lesson.steps[1] }));
  const frozen = readFileSync('tests/samples/v1/lesson-link.txt', 'utf8').trim();
  for (const text of [link, frozen]) {
    const stop = findStop(decodeLinkState(text).lesson);
    expect(stop.step).toEqual(SAMPLE.steps[1]);
    expect(stopBeside(stop, -1).step).toEqual(SAMPLE.steps[0]);
    expect(stopBeside(stop, 1)).toBeUndefined();
  }
});

test.each([
  ['a $x$ b', ['words:a ', 'inline:x', 'words: b']],
  ['a $$x$$ b', ['words:a', 'block:x', 'words:b']],
  ['$5 or $6', ['words:$5 or $6']],
  [String.raw`\$x\$`, ['words:$', 'words:x', 'words:$']],
  ['<b>*a*</b> $', ['words:<b>*a*</b> $']],
])('dollar signs are the only markup: %s', (text, stretches) => {
  expect(stretchesOf(text).map(({ kind, text }) => `${kind}:${text}`)).toEqual(stretches);
});
