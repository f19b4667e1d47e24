import type { Page } from '@playwright/test';
import { curves, expect, expectAccessible, openApp, settled, test } from './support/app.ts';

const panel = (page: Page) => page.getByRole('region', { name: 'Entropy' });

async function rings(page: Page, chart?: RegExp) {
  await settled(page);
  return (await curves(page, chart)).find(({ name }) => name === 'Expansion shock')?.x;
}

test('a teacher shows a violation, and that it takes both fixes, in five clicks', async ({
  page,
}) => {
  await openApp(page);
  await expect(panel(page)).toContainText('expansion shock');
  await page.getByRole('button', { name: /Sod/ }).first().click();
  await page
    .getByRole('button', { name: /^Transonic rarefaction(?!:)/ })
    .first()
    .click();
  await expect(panel(page)).toContainText(/1 expansion shock.*x = 0\.5\b.*c = 0, a zero of D\(c\)/);
  expect(await rings(page)).toContain(0.5);
  expect(await rings(page, /^Numerical diffusion/)).toContain(0);

  const cure = async (name: string, label: string, finding: RegExp) => {
    await panel(page).getByRole('button', { name }).click();
    await expect(panel(page).locator('strong')).toContainText(label);
    await expect(panel(page)).toContainText(finding);
  };
  await cure('Jittered step', 'jitter', /1 expansion shock/);
  await cure('Harten’s fix', 'Harten', /\d expansion shocks/);
  await cure('Both', 'LTS-Roe*', /No expansion shock/);
  await expect.poll(() => rings(page)).toEqual([]);

  await page.getByRole('button', { name: 'Share' }).click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  for (const address of [link, link.replace('#', '?mode=embed#')]) {
    await page.goto('about:blank');
    await page.goto(address);
    await expect(panel(page)).toContainText('No expansion shock');
    await expect(panel(page).getByRole('button', { pressed: true })).toHaveText('Both');
    await expect(page.getByText('Which of the cures')).toHaveCount(0);
  }
  await cure('No fix', 'LTS-Roe,', /1 expansion shock/);
  await expect(page.getByText('Which of the cures')).toBeVisible();
});

test('in a presentation Space plays after a click on a cure, and presses one after Tab', async ({
  page,
}) => {
  await page.goto('./?case=transonic&mode=present');
  const inUse = panel(page).getByRole('button', { pressed: true });
  await panel(page).getByRole('button', { name: 'Harten’s fix' }).click();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  await expect(inUse).toHaveText('Jittered step');
  await expect(page.getByRole('button', { name: 'Pause' })).toHaveCount(0);
  await panel(page).getByRole('button', { name: 'Both' }).click();
  await page.keyboard.press('Space');
  await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
});

test('another solver clears the rings, and the total entropy falls', async ({ page }) => {
  await openApp(page, {
    version: 1,
    model: { type: 'burgers' },
    domain: [0, 1],
    cells: 200,
    endTime: 0.2,
    initial: [{ until: 0.3, u: 0 }, { until: 0.7, u: 1 }, { u: 0 }],
    runs: [{ scheme: { type: 'roe' }, steps: 20, label: 'Mine' }],
  });
  await page.getByRole('button', { name: /1 expansion shock in Mine/ }).click();
  await expect(panel(page)).toBeFocused();
  expect(await rings(page)).toEqual([0.4]);
  await panel(page).getByRole('button', { name: 'Total entropy' }).click();
  const lost = async () => {
    await settled(page);
    const [{ y }] = await curves(page, 'Total entropy over time');
    return y[0] - y[y.length - 1];
  };
  // The expansion shock creates just the entropy that the true shock destroys: t/12.
  expect(await lost()).toBeCloseTo(0, 10);
  await expectAccessible(page);

  await panel(page).getByRole('button', { name: 'Godunov' }).click();
  await expect(panel(page)).toContainText('No expansion shock');
  expect(await rings(page)).toEqual([]);
  expect(await lost()).toBeCloseTo(0.2 / 12, 2);

  await panel(page).getByRole('button', { name: 'Jittered step' }).click();
  await expect(panel(page).locator('strong')).toContainText('jitter');
  await expect(panel(page)).toContainText('No expansion shock');
});

test('a jump that refinement leaves in doubt is ringed, in the colour of its run', async ({
  page,
}) => {
  await openApp(page, {
    version: 1,
    model: { type: 'shallow-water' },
    domain: [-5, 5],
    cells: 400,
    endTime: 0.7,
    initial: [
      { until: 0, h: 3, u: 0 },
      { h: 0.1, u: 0 },
    ],
    runs: ['hll', 'roe'].map((type) => ({ scheme: { type }, courant: 4 })),
  });
  await expect(panel(page)).toContainText(/1 expansion jump on this grid.*x = −2\.85/);
  expect(await rings(page)).toEqual([expect.closeTo(-2.85, 2)]);
  const colour = await panel(page)
    .locator('.swatch line')
    .evaluate((line) => getComputedStyle(line).stroke);
  const ring = page
    .getByRole('img', { name: /^Solution/ })
    .locator('.point')
    .first();
  await expect(ring).toHaveCSS('stroke', colour);
  await expect(ring).toHaveCSS('fill-opacity', '0');
});

test('a model without a verdict says so once, and the slider marks its own limit', async ({
  page,
}) => {
  await openApp(page, 'two-pressure-faucet');
  await expect(page.getByText('no entropy verdict')).toHaveCount(1);
  await expect(page.getByRole('region', { name: 'Runs' })).not.toContainText('Entropy');
  await expect(page.getByRole('region', { name: 'Step size' })).toContainText(/≈ 0\.3\d \(limit\)/);
  await page.getByRole('button', { name: /^Grid/ }).click();
  await expect(page.getByText('Every run overrides this')).toBeVisible();
});
