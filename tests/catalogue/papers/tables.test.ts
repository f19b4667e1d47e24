import { describe, expect, test } from 'vitest';
import { headline, tally } from '../../../src/catalogue/papers/checking/tally.ts';
import { judge, recompute } from '../../../src/catalogue/papers/checking/verdict.ts';
import { TABLES } from '../../../src/catalogue/papers/index.ts';
import { run, TORO_2 } from '../../../src/catalogue/presets/problems.ts';
import { validateScenario } from '../../../src/scenario/schema/validate.ts';
import { solveOnce } from '../presets/solve-once.ts';

const distinct = (names: string[]) => new Set(names).size === names.length;

test('every table is well formed, with its slow rows', () => {
  expect(distinct(TABLES.map(({ id }) => id))).toBe(true);
  for (const { id, rows } of TABLES) {
    expect(distinct(rows.map(({ label }) => label)), id).toBe(true);
    for (const { label, scenario, checks } of rows) {
      if (scenario) validateScenario(scenario);
      expect(distinct(checks.map(({ quantity }) => quantity)), `${id}: ${label}`).toBe(true);
      for (const { printed, stated, elsewhere, trial, disagreement, recorded } of checks) {
        const published = [printed, stated, elsewhere].filter(Boolean);
        expect(published.length, label).toBeLessThan(2);
        expect(published[0] ?? trial, label).toBeDefined();
        // A bound would only say what the value is not.
        if (disagreement) expect(recorded ?? trial, label).toHaveProperty('value');
      }
    }
  }
});

for (const { id, rows } of TABLES) {
  for (const row of rows.filter(({ slow }) => !slow)) {
    test(`${id}: ${row.label}`, async () => {
      const findings = await recompute(row, solveOnce);
      const misses = findings
        .map((finding, index) => ({ ...row.checks[index], ...finding }))
        .filter(({ verdict }) => verdict === 'misses');
      expect(misses).toEqual([]);
    });
  }
}

describe('the verdict', () => {
  const check = { quantity: 'q', measure: () => 1 };
  const printed = { value: -10, relative: 0.05 };

  test.each([
    [-10.4, { printed }, 'agrees'],
    [-10.6, { printed }, 'misses'],
    [-10.6, { stated: printed }, 'misses'],
    [-10.6, { elsewhere: printed }, 'misses'],
    [-10.6, { printed, disagreement: 'why' }, 'misses'],
    [
      -10.6,
      { printed, disagreement: 'why', recorded: { value: -10.6, absolute: 0.1 } },
      'disagrees',
    ],
    [-12, { printed, disagreement: 'why', recorded: { value: -10.6, absolute: 0.1 } }, 'misses'],
    [-10, { printed: { value: -10, unchecked: 'why' } }, 'unchecked'],
    [-10, { printed: { value: -10, unchecked: 'why' }, trial: { atLeast: 0 } }, 'misses'],
    [-10.4, { printed, disagreement: 'why' }, 'agrees'],
    [-10.6, { printed, disagreement: 'why', trial: { value: -11, absolute: 0.1 } }, 'misses'],
    [NaN, { printed, disagreement: 'why' }, 'misses'],
    [2, { trial: { atMost: 1 } }, 'misses'],
    [2, { trial: { atLeast: 1 } }, 'agrees'],
  ])('on %d against %j is that it %s', (ours, targets, verdict) => {
    expect(judge(ours, { ...check, ...targets }).verdict).toBe(verdict);
  });

  test('on a run that breaks down is a miss, whatever its last state measures', async () => {
    const scenario = { ...TORO_2, runs: [run('roe', 3)] };
    const checks = [{ ...check, trial: { atLeast: 0 } }];
    const [finding] = await recompute({ label: '', scenario, checks });
    expect(finding).toEqual({ verdict: 'misses', failure: expect.any(String) });
  });
});

describe('the count', () => {
  const one = { value: 1, absolute: 0 };
  const rowOf = (...targets) => ({
    label: '',
    checks: targets.map((target) => ({ quantity: '', measure: () => 1, ...target })),
  });
  const own = rowOf(
    { printed: one, trial: one },
    { stated: { atMost: 0 } },
    { printed: { value: 1, unchecked: 'why' } },
  );
  const others = rowOf({ elsewhere: one }, { trial: one }, { trial: one });
  const waiting = rowOf({ printed: one });
  const findings = new Map(
    [own, others].map((row) => [row, row.checks.map((check) => judge(1, check))]),
  );

  test('keeps the origins apart, and counts each value once', () => {
    expect(tally([own, others, waiting], findings)).toMatchObject([
      { key: 'printed', values: 3, agrees: 1, unchecked: 1 },
      { key: 'stated', values: 1, misses: 1 },
      { key: 'elsewhere', values: 1, agrees: 1 },
      { key: 'trial', values: 2, agrees: 2 },
    ]);
  });

  test('tells what is not checked before anything has run', () => {
    expect(headline([own], new Map())).toMatch(/0 of 3\. Not checked: 1\. Not run yet: 2\./);
  });

  test('has a headline of the paper’s own numbers and statements alone', () => {
    expect(headline([own, others, waiting], findings)).toMatch(
      /agree: 1 of 4\. Not checked: 1\. Not run yet: 1\. Misses: 1\.$/,
    );
    expect(headline([others], findings)).toMatch(/no number or statement/);
  });
});
