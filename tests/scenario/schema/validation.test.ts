import { expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';
import { scenarioJsonSchema } from '../../../src/scenario/schema/json-schema.ts';
import { validateScenario } from '../../../src/scenario/schema/validate.ts';
import { BURGERS, refusal, SOD, withRun } from '../support.ts';

const [left, right] = SOD.initial;
const given = (values) => ({ ...BURGERS, boundary: { left: { type: 'given', values } } });
const scalar = (model) => ({ ...BURGERS, model: { type: 'scalar', flux: 'u', ...model } });
const byDt = (dt) => withRun({ courant: undefined, dt });

test.each([
  [[], /^A scenario is an object/],
  [{ ...SOD, version: 2 }, /^version: .*newer/],
  [{ ...SOD, cels: 3 }, /^cels: Unknown key. Did you mean "cells"/],
  [{ ...SOD, model: undefined, modle: {} }, /^modle: .*"model"/],
  [{ ...SOD, Cells: 3 }, /^cells: Is given twice/],
  [{ ...SOD, endTime: undefined }, /^endTime: Is missing/],
  [{ ...SOD, endTime: Infinity }, /^endTime: Must be a finite number/],
  [{ ...SOD, cells: 2.5 }, /^cells: Must be a whole number/],
  [{ ...SOD, cells: '1,000' }, /^cells: .*1\.000 or 1000/],
  [{ ...SOD, domain: [1, 0] }, /^domain: /],
  [{ ...SOD, model: { type: 'eular' } }, /^model\.type: .*Did you mean "euler"/],
  [{ ...SOD, model: { type: 'euler', gamma: 1 } }, /^model\.gamma: Must be above 1/],
  [{ ...SOD, model: { type: 'scalar' } }, /^model\.flux: Is missing/],
  [{ ...SOD, initial: [left, { ...right, p: -1 }] }, /^initial\[1\]\.p: Must be above 0/],
  [{ ...SOD, initial: [left, { ...right, p: '1-2' }] }, /^initial\[1\]\.p: Must be above 0/],
  [{ ...SOD, initial: [left, { rho: 1, u: 0 }] }, /^initial\[1\]\.p: Is missing/],
  [{ ...SOD, initial: [left, left, right] }, /^initial\[1\]\.until: Must be above 0\.5/],
  [{ ...SOD, initial: [right, right] }, /^initial\[0\]\.until: Is missing/],
  [{ ...SOD, initial: [left] }, /^initial\[0\]\.until: The last piece/],
  [{ ...SOD, initial: [{ ...right, p: '0.5-x' }] }, /^initial\[0\]\.p: Is -0\.01 at x = 0\.51/],
  [{ ...SOD, probes: [2] }, /^probes\[0\]: /],
  [{ ...SOD, snapshots: [0.1, 2] }, /^snapshots\[1\]: /],
  [{ ...SOD, boundary: { left: { type: 'periodic' } } }, /^boundary\.left\.type: .*right/],
  [given({}), /^boundary\.left\.values: /],
  [given({ u: 'x' }), /^boundary\.left\.values\.u: At character 1/],
  [given({ u: '1/t' }), /^boundary\.left\.values\.u: .*t = 0/],
  [given({ u: [{ until: 0.1, value: 1 }, { value: true }] }), /^boundary.*u\[1\]\.value: /],
  [scalar({ flux: 'u^^2' }), /^model\.flux: At character 3/],
  [scalar({ source: 'log(x - 0.5)' }), /^model\.source: Has no value at x = 0\.01/],
  [withRun({ steps: 3 }), /^runs\[0\]\.steps: Give one of/],
  [withRun({ courant: undefined }), /^runs\[0\]\.courant: Is missing/],
  [withRun({ model: { gama: 2 } }), /^runs\[0\]\.model\.gama: .*"gamma"/],
  [withRun({ scheme: { type: 'hllc' } }, BURGERS), /^runs\[0\]\.scheme\.type: .*takes roe, /],
  [withRun({ scheme: { type: 'roe', limiter: 'minmd' } }), /limiter: .*Did you mean "minmod"/],
  [{ ...SOD, table: { x: [0, 1], rho: [1] } }, /^table\.rho: Has 1 entries/],
  [{ ...SOD, table: { x: [0] }, initial: [{ ...right, u: 'table' }] }, /no column u/],
  [withRun({ scheme: { type: 'force' }, source: 'upwind' }), /^runs\[0\]\.source: /],
  // The limits.
  [{ ...SOD, runs: Array(33).fill(SOD.runs[0]) }, /^runs: Takes at most 32/],
  [{ ...SOD, cells: 1e6 + 1 }, /^cells: .*at most 1000000/],
  [{ ...SOD, endTime: 1e9 }, /^runs\[0\]\.courant: .*1e7 steps/],
  [{ ...withRun({ courant: 1 }), cells: 2e5, endTime: 9 }, /^runs\[0\]\.courant: .*1e11/],
  [{ ...withRun({ courant: 2.95 }), cells: 1e6 }, /^runs\[0\]\.courant: .*100273 steps/],
  [byDt(1e-9), /^runs\[0\]\.dt: .*steps/],
  [{ ...byDt(1e3), endTime: 1e3 }, /^runs\[0\]\.dt: Gives a Courant number/],
  [withRun({ courant: 10_001 }), /^runs\[0\]\.courant: .*at most 10000/],
  [withRun({ scheme: { type: 'lxf', width: 10_001 } }), /^runs\[0\]\.scheme\.width: /],
  [withRun({ scheme: { type: 'lxf', width: '1e4*C' } }), /^runs\[0\]\.scheme\.width: .*C = 3/],
  [{ ...BURGERS, initial: [{ u: 'x+'.repeat(500) + 'x' }] }, /^initial\[0\]\.u: .*1000 char/],
])('bad input %# names its key', async (scenario, message) => {
  expect((await refusal(() => solve(scenario))).message).toMatch(message);
});

test('an error carries the path of its field', async () => {
  const { path, reason } = await refusal(() => validateScenario(withRun({ courant: 0 })));
  expect(path).toEqual(['runs', 0, 'courant']);
  expect(reason).toBe('Must be above 0 and at most 10000, not 0.');
});

test('other spellings give the clean scenario', () => {
  const { endTime, ...rest } = SOD;
  const spelt = {
    ...rest,
    $schema: './scenario.schema.json',
    version: '1',
    END_TIME: String(endTime).replace('.', ','),
    model: { Type: 'Euler', Gamma: ' 7/5 ' },
    initial: [{ Until: '1/2', RHO: '1', u: 0, P: '1e0' }, right],
    runs: [{ Scheme: { type: 'ROE' }, courant: '3' }],
  };
  expect(validateScenario(spelt)).toEqual(SOD);
});

test('the JSON Schema has each model with its own variables, schemes and limits', () => {
  const { allOf, required } = scenarioJsonSchema();
  const of = (type) =>
    allOf.find((rule) => rule.if.properties.model.properties.type.const === type).then.properties;
  expect(required).toEqual(['version', 'model', 'domain', 'cells', 'endTime', 'initial', 'runs']);
  expect(Object.keys(of('euler').initial.items.properties)).toEqual(['until', 'rho', 'u', 'p']);
  expect(of('euler').cells).toMatchObject({ type: 'integer', minimum: 1, maximum: 1e6 });
  expect(JSON.stringify(of('euler').runs)).toContain('"hllc"');
  expect(JSON.stringify(of('burgers').runs)).not.toContain('"hllc"');
});
