// For a long search: FUZZ_SECONDS=100 npx vitest run tests/scenario/properties.test.ts
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ScenarioError, solve } from '../../src/index.ts';
import { withImportedData } from '../../src/scenario/files/csv/import.ts';
import { readProfiles } from '../../src/scenario/files/csv/read.ts';
import { decodeLink, encodeLink } from '../../src/scenario/files/link.ts';
import { readScenarioFile, writeScenarioFile } from '../../src/scenario/files/scenario-file.ts';
import { inputsOf } from '../../src/scenario/format/settings.ts';
import { compileFormula } from '../../src/scenario/formula/index.ts';
import { formulaToTex } from '../../src/scenario/formula/tex.ts';
import { validateScenario } from '../../src/scenario/schema/validate.ts';
import { damaged, mistyped, scenarios } from './arbitraries.ts';
import { SOD } from './support.ts';

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);

function holds(name, numRuns, arbitrary, check) {
  const search = seconds
    ? { numRuns: Infinity, interruptAfterTimeLimit: 1000 * seconds }
    : { numRuns, seed: 1 };
  const property = fc.asyncProperty(arbitrary, async (input) => void (await check(input)));
  test(name, () => fc.assert(property, search), 60_000 + 1000 * seconds);
}

/** Lets our own error pass, if it has something to say. */
const orRefuses = (action) => async (input) => {
  try {
    await action(input);
  } catch (error) {
    if (!(error instanceof ScenarioError) || error.reason === '') throw error;
  }
};

function isValid(scenario) {
  try {
    return Boolean(validateScenario(scenario));
  } catch (error) {
    if (error instanceof ScenarioError) return false;
    throw error;
  }
}
const valid = scenarios.filter(isValid);

const numbersIn = (value) =>
  typeof value === 'object'
    ? Object.values(value).flatMap(numbersIn)
    : typeof value === 'number'
      ? [value]
      : [];

holds(
  'any valid scenario finishes or fails cleanly',
  80,
  valid,
  orRefuses(async (scenario) => {
    for (const run of (await solve(scenario)).runs) {
      expect(numbersIn(run).filter((value) => !Number.isFinite(value))).toEqual([]);
      if (run.status === 'finished') expect(run.time).toBe(scenario.endTime);
      else expect(run.failure.reason).toMatch(/^\S.* .*\.$/);
      expect(run.failure?.reason ?? '').not.toMatch(/NaN|undefined/);
    }
  }),
);

holds('links and files round-trip', 50, valid, (scenario) => {
  const view = { title: scenario.title };
  expect(decodeLink(encodeLink({ scenario, view }))).toEqual({ scenario, view });
  expect(readScenarioFile(Buffer.from(writeScenarioFile(scenario)))).toEqual(scenario);
});

holds(
  'the formula reader throws only its own error',
  1000,
  damaged(fc.constantFrom('', 'exp(-x^2/2e-1)', 'max(0, x, 1/x)^-abs(pi*x)')),
  orRefuses((text) => {
    compileFormula(text, ['x']).derivative('x').derivative('x').evaluate(1);
    expect(formulaToTex(text, ['x'])).not.toMatch(/undefined|#/);
  }),
);

holds(
  'the scenario reader throws only its own error',
  300,
  fc.oneof(
    damaged(scenarios.map(writeScenarioFile)),
    mistyped(scenarios).map((scenario) => JSON.stringify(scenario)),
    fc.uint8Array(),
  ),
  orRefuses(readScenarioFile),
);

holds(
  'the link reader throws only its own error',
  100,
  fc.oneof(
    damaged(scenarios.map((scenario) => encodeLink({ scenario, view: {} }))),
    mistyped(scenarios.map((scenario) => ({ scenario, view: {} }))).map(encodeLink),
  ),
  orRefuses(decodeLink),
);

holds(
  'the CSV reader throws only its own error',
  500,
  fc.oneof(
    damaged(
      fc.constantFrom('run,x,rho\n"a",0,1\n"a",1,2\n', '# t\n0 1.0D0\n1 2', 'x;p\n0;0,5\n1;2'),
    ),
    fc.uint8Array(),
  ),
  orRefuses((content) => {
    for (const profile of readProfiles(content, { variables: inputsOf(SOD), domain: [0, 1] })) {
      expect([...profile.x]).toEqual([...profile.x].sort((a, b) => a - b));
      expect(numbersIn(profile).every(Number.isFinite)).toBe(true);
      validateScenario(withImportedData(SOD, profile));
    }
  }),
);
