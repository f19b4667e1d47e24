import { readFileSync } from 'node:fs';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { LESSONS } from '../../../src/catalogue/lessons/index.ts';
import { readLessonFile, writeLessonFile } from '../../../src/scenario/files/lesson-file.ts';
import { ScenarioError } from '../../../src/scenario/format/error.ts';
import { variablesOf } from '../../../src/scenario/format/variables.ts';
import { validateScenario } from '../../../src/scenario/schema/validate.ts';
import { stretchesOf } from '../../../src/ui/kit/math/prose.ts';
import { linkStateOf, linkStateOfStep, STOPS } from '../../../src/ui/state/lesson-steps.ts';
import { decodeLinkState, encodeLinkState } from '../../../src/ui/state/link-state.ts';
import { BASICS } from './basics.ts';
import { PIPES } from './pipes.ts';
import { SCHEMES } from './schemes.ts';
import { testCourse } from './support.ts';

describe('what the lessons claim', () => testCourse({ ...BASICS, ...SCHEMES, ...PIPES }));

test('every step that links may name is still there, under a name of its own', () => {
  const released = readFileSync('tests/samples/v1/lesson-steps.txt', 'utf8').trim().split('\n');
  const names = STOPS.map(({ lesson, step }) => `${lesson.id}/${step.id}`);
  expect(names).toEqual(expect.arrayContaining(released));
  expect(new Set(names).size).toBe(names.length);
});

test('a link holds each step, and charts variables that its model has', () => {
  for (const stop of STOPS) {
    const place = linkStateOf(stop);
    const scenario = validateScenario(place.scenario);
    const linked = decodeLinkState(encodeLinkState({ ...place, scenario }));
    expect(linked).toMatchObject({ scenario, lesson: place.lesson, view: place.view });
    const keys = variablesOf(scenario).map(({ key }) => key);
    expect(keys).toEqual(expect.arrayContaining([...(place.charted ?? [])]));
  }
});

test('a lesson opens at its first step, and an unknown name is refused', () => {
  expect(linkStateOfStep('entropy').lesson).toEqual({ id: 'entropy', step: 'staircase' });
  expect(() => linkStateOfStep('entropy', 'limit')).toThrow(ScenarioError);
  expect(() => linkStateOfStep('constructor')).toThrow(ScenarioError);
});

test('each lesson is plain data, which a lesson file holds whole', () => {
  for (const lesson of LESSONS) expect(readLessonFile(writeLessonFile(lesson))).toEqual(lesson);
});

test('all the mathematics can be typeset', () => {
  for (const step of LESSONS.flatMap(({ steps }) => steps)) {
    for (const { kind, text } of [step.text, step.question, step.why].flatMap(stretchesOf)) {
      expect(text).not.toContain('$');
      if (kind !== 'words')
        expect(() => katex.renderToString(text, { strict: true })).not.toThrow();
    }
  }
});
