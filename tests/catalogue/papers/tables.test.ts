import { describe, expect, test } from 'vitest';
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
      for (const { printed, trial } of checks) expect(printed ?? trial, label).toBeDefined();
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
    [-10.6, { printed, disagreement: 'why' }, 'disagrees'],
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
