import type { Page } from '@playwright/test';
import { PAPERS } from '../../src/catalogue/sources/citations.ts';
import { curves, expect, expectAccessible, openApp, settled, test } from './support/app.ts';

async function openPapers(page: Page) {
  await openApp(page);
  await page.getByRole('banner').getByText('Papers').click();
  await expect(page.getByRole('heading', { name: 'The papers, live' })).toBeVisible();
}

const choose = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Papers' }).getByRole('button', { name }).click();

const rowOf = (page: Page, table: RegExp, label: string) =>
  page.getByRole('region', { name: table }).getByRole('row').filter({ hasText: label });

test('recomputes the quick rows, the slow ones on request, and opens them', async ({ page }) => {
  await openPapers(page);
  await settled(page);
  await expect(page.getByText(/own numbers and statements/)).toHaveText(
    /agree: [1-9]\d+ of 272\..* Misses: 0\.$/,
  );
  await expect(rowOf(page, /^The count/, 'second implementation').getByRole('cell')).toHaveText([
    '3',
    '3',
    '0',
    '0',
    '0',
  ]);

  const quick = rowOf(page, /^Table 3/, 'C = 4.75, k̂ = 1')
    .getByRole('cell')
    .first();
  await expect(quick).toHaveText(/^0\.02[67]\d* ✓printed 0\.027$/);

  const slow = rowOf(page, /^Table 8/, 'r = 0.5');
  await expect(slow).toContainText('not run');
  await slow.getByRole('button', { name: /^Run/ }).click();
  await expect(slow.getByRole('cell').first().getByRole('img')).toHaveAccessibleName('unchecked');
  await expect(page.getByText('neither the starting width nor Δt')).toBeVisible();

  await rowOf(page, /^Table 3/, 'C = 4.75, k̂ = 1')
    .getByRole('button')
    .click();
  await settled(page);
  const names = (await curves(page)).map(({ name }) => name);
  expect(names.filter((name) => /C = 4\.75, \d+ cells/.test(name))).toHaveLength(5);

  await page.goBack();
  await expect(slow).toContainText('?');
  await choose(page, 'HLL paper');
  await expectAccessible(page);
});

test('a proposition is recomputed, and opens on its jump in the Scheme view', async ({ page }) => {
  await openPapers(page);
  await choose(page, 'HLL paper');
  const row = rowOf(page, /The coefficients/, 'Lemma 5.1');
  await expect(row).toContainText('✓');
  await row.getByRole('button').click();
  await expect(page.locator('.scheme-verdicts li')).toContainText([
    /Not TVD.*condition \(5\.3\)/,
    /TVD for a scalar law/,
  ]);
});

test('can be stopped, and links every paper’s figures to presets', async ({ page }) => {
  await openPapers(page);
  await settled(page);
  await page.getByRole('button', { name: /^Run the other/ }).click();
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByText('computing…')).toHaveCount(0);
  await expect(page.getByRole('button', { name: /^Run the other \d+ rows/ })).toBeVisible();

  for (const { name, title } of PAPERS) {
    await choose(page, name);
    const section = page.getByRole('region', { name, exact: true });
    await expect(section).toContainText(title);
    await expect(section.getByRole('button', { name: /^Figure/ }).first()).toBeVisible();
  }
  await choose(page, 'HLL paper');
  await page.getByRole('button', { name: 'Figure 5' }).click();
  await expect(page.getByRole('textbox', { name: /cells|grids/i }).last()).toHaveValue(
    /^100\D.*3200$/,
  );
  await page.goBack();
  await page.getByRole('button', { name: 'Figure 4' }).click();
  await settled(page);
  expect((await curves(page)).map(({ name }) => name)).toContain('LTS-HLL, C = 3');
});

test.describe(() => {
  test.use({ expected: /worker|Failed to load/i });

  test('says so when its worker does not load, and tries again on request', async ({ page }) => {
    await page.route('**/papers.worker-*.js', (route) => route.abort());
    await openPapers(page);
    await expect(page.getByRole('alert').filter({ hasText: 'stopped' })).toBeVisible();
    await page.unrouteAll();
    const row = rowOf(page, /^Table 1/, 'k̂ = 2');
    await row.getByRole('button', { name: /^Run/ }).click();
    await expect(row).toContainText('1.5 ✓');
  });
});
