import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  readLessonFile,
  readLessonOrScenario,
  writeLessonFile,
} from '../../../src/scenario/files/lesson-file.ts';
import { decodeLink, encodeLink } from '../../../src/scenario/files/link.ts';
import { readScenarioFile } from '../../../src/scenario/files/scenario-file.ts';
import { replaced } from '../../../src/scenario/format/lesson.ts';
import { lessonJsonSchema } from '../../../src/scenario/schema/json-schema.ts';
import { validateLesson } from '../../../src/scenario/schema/lesson.ts';
import { solveScenario } from '../../../src/scenario/solving/solve.ts';
import { refusal, SOD } from '../support.ts';

const TEXT = readFileSync('tests/samples/v1/lesson.json', 'utf8');
const SAMPLE = JSON.parse(TEXT);
const withStep = (changes) => ({ ...SAMPLE, steps: [{ ...SAMPLE.steps[0], ...changes }] });

test('the frozen file and link of version 1 open whole', async () => {
  const lesson = readLessonFile(TEXT);
  expect(lesson).toEqual(SAMPLE);
  const link = readFileSync('tests/samples/v1/lesson-link.txt', 'utf8').trim();
  expect(decodeLink(link).lesson).toEqual(SAMPLE);

  const { scenario, change } = lesson.steps[0];
  const after = replaced(scenario, change.to);
  expect(after).not.toHaveProperty('note');
  // A shift by whole cells is exact.
  expect((await solveScenario(after)).runs[0].error.u).toBeLessThan(1e-12);
});

test('the sample has every key of the JSON Schema, and the manual’s example opens', () => {
  const { properties, required } = lessonJsonSchema();
  expect(required).toEqual(['version', 'title', 'steps']);
  expect(Object.keys(properties)).toEqual(['$schema', ...Object.keys(SAMPLE)]);
  expect(Object.keys(properties.steps.items.properties).sort()).toEqual(
    Object.keys(Object.assign({}, ...SAMPLE.steps)).sort(),
  );
  expect(properties.steps).toMatchObject({ minItems: 1, maxItems: 100 });
  const [, example] = /```json\n(.*?)```/s.exec(readFileSync('docs/lessons.md', 'utf8'));
  expect(readLessonFile(example)).toEqual(JSON.parse(example));
});

test('any text comes back from a file and from a link as it was typed', () => {
  const text = fc.string({ unit: 'binary' });
  fc.assert(
    fc.property(text, text, (title, why) => {
      const lesson = withStep({ title, why, choices: [title, why, title] });
      expect(readLessonFile(new TextEncoder().encode(writeLessonFile(lesson)))).toEqual(lesson);
      expect(decodeLink(encodeLink({ scenario: SOD, view: {}, lesson })).lesson).toEqual(lesson);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a file is told from a scenario, also as Windows saves it', async () => {
  const utf16 = Buffer.from(`\ufeff// Week 3\r\n${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(readLessonOrScenario(utf16)).toEqual(SAMPLE);
  expect(readLessonOrScenario(JSON.stringify(SOD))).toEqual(SOD);
  expect((await refusal(() => readScenarioFile(TEXT))).message).toMatch(/This is a lesson/);
});

test('a lesson at every limit is taken', () => {
  const line = 'x'.repeat(500);
  const [step] = withStep({ text: 'x'.repeat(10_000), choices: Array(10).fill(line) }).steps;
  const lesson = { ...SAMPLE, title: line, steps: Array(100).fill(step) };
  expect(validateLesson(lesson)).toEqual(lesson);
});

test.each([
  ['version', /newer/, { ...SAMPLE, version: 2 }],
  ['title', /at most 500/, { ...SAMPLE, title: 'x'.repeat(501) }],
  ['steps', /at least 1/, { ...SAMPLE, steps: [] }],
  ['steps', /at most 100/, { ...SAMPLE, steps: Array(101).fill(SAMPLE.steps[0]) }],
  ['steps.0.why', /at most 10000/, withStep({ why: 'x'.repeat(10_001) })],
  ['steps.0.choices', /at most 10/, withStep({ choices: Array(11).fill('x') })],
  ['steps.0.answer', /no choice 3/, withStep({ answer: 3 })],
  ['steps.0.qestion', /question/, withStep({ qestion: 'x' })],
  ['steps.0.charted.0', /not "rho"/, withStep({ charted: ['rho'] })],
  ['steps.0.hidden.0', /no run 1/, withStep({ hidden: [1] })],
  ['steps.0.zoom', /part of the domain/, withStep({ zoom: [2, 3] })],
  ['steps.0.scenario.cells', /1/, withStep({ scenario: { ...SOD, cells: 0 } })],
  ['steps.0.change.to.cells', /1/, withStep({ change: { label: 'x', to: { cells: 0 } } })],
  ['steps.0.change.to.runs', /missing/, withStep({ change: { label: 'x', to: { runs: null } } })],
])('a fault is named: %s, %s', async (path, reason, lesson) => {
  const error = await refusal(() => validateLesson(lesson));
  expect(error.path.join('.')).toBe(path);
  expect(error.reason).toMatch(reason);
});
