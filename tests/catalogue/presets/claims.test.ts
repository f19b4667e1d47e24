/** What each preset tells the reader to look for is there. The claims are in `claims/`. */
import { expect, test } from 'vitest';
import { PRESETS } from '../../../src/catalogue/presets/index.ts';
import './claims/co2.ts';
import './claims/euler.ts';
import './claims/mixture.ts';
import './claims/scalar.ts';
import './claims/sod.ts';
import { CLAIMS } from './claims/support.ts';
import './claims/two-fluid.ts';
import './claims/two-pressure.ts';

test('every preset has a claim, and every claim a preset', () => {
  const listed = (items: readonly { id: string }[]) => new Set(items.map(({ id }) => id));
  expect(listed(CLAIMS)).toEqual(listed(PRESETS));
});

for (const { id, says, check } of CLAIMS) {
  test(`${id}: ${says}`, async () => {
    expect.hasAssertions();
    await check(id);
  });
}
