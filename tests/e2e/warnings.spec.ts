import { FORCE, SHOCK_TUBE } from '../../src/catalogue/presets/co2.ts';
import { onGrids } from '../../src/catalogue/presets/problems.ts';
import type { Scenario } from '../../src/scenario/format/types.ts';
import { expect, expectAccessible, openApp, setCourant, settled, test } from './support/app.ts';
import { button, downloaded } from './support/files.ts';

const BOX: Scenario = {
  version: 1,
  model: { type: 'advection' },
  domain: [0, 1],
  cells: 100,
  endTime: 0.5,
  initial: [{ until: 0.2, u: 1 }, { u: 0 }],
  runs: [{ scheme: { type: 'classical' }, courant: 1.2 }],
};

test('past the limit of FORCE, one click gives every run large steps', async ({ page }) => {
  await openApp(page, { ...SHOCK_TUBE, cells: 100, runs: onGrids([100, 50], [FORCE]) });
  await setCourant(page, 8);
  await expect(page.getByRole('region', { name: /^Breakdown/ })).toHaveCount(2);
  await button(page, 'Switch to a large-step scheme').click();
  await settled(page);
  await expect(page.getByRole('region', { name: /^Breakdown/ })).toHaveCount(0);
  await expect(page.getByRole('checkbox', { name: /LTS-HLLC, C = 8/ })).toHaveCount(2);
});

test('a warning stands on its run and in an export, until one click cures it', async ({ page }) => {
  await openApp(page, BOX);
  const badge = page.getByRole('button', { name: /^Unstable/ });
  const warning = page.getByRole('region', { name: /^Warning for Classical/ });
  await badge.click();
  await expect(warning).toBeFocused();
  await expect(warning).toContainText('blown up');
  await expectAccessible(page);

  await button(page, 'Export').click();
  expect((await downloaded(page, 'SVG')).text).toContain('Warning for Classical upwind');
  await page.keyboard.press('Escape');

  await warning.getByRole('button', { name: 'Switch to LTS-Roe' }).click();
  await settled(page);
  await expect(page.getByRole('region', { name: /^Warning/ })).toHaveCount(0);
  await expect(badge).toHaveCount(0);
});
