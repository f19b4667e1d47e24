import { courantSlider, expect, openApp, settled, test } from './support/app.ts';

/** Nothing lies over the middle of its upper and its lower edge, and both are on the screen. */
const expectInSight = (locator) =>
  expect
    .poll(() =>
      locator.evaluate((element) => {
        const { x, width, top, bottom } = element.getBoundingClientRect();
        const seen = (y) => element.contains(document.elementFromPoint(x + width / 2, y));
        return seen(top + 2) && seen(bottom - 2);
      }),
    )
    .toBe(true);

test('the results stay above the fold, and what is opened comes into view under the slider', async ({
  page,
}) => {
  await openApp(page, 'co2-pipeline');
  await expectInSight(page.getByRole('table', { name: 'Results' }));

  const measurements = page.getByRole('button', { name: /^Measurements/ });
  await measurements.click();
  await expect(page.locator('.fold-body .field').first()).toBeVisible();
  await expectInSight(page.locator('.fold', { has: measurements }));
  await expectInSight(courantSlider(page));

  // A form that is taller than the column starts at its top.
  const initial = page.getByRole('button', { name: /^Initial data/ });
  await initial.click();
  await expectInSight(page.getByRole('textbox', { name: /^Temperature/ }).last());
  await expectInSight(initial);
  await expectInSight(courantSlider(page));
});

test('at 200 % zoom the slider stays with the chart, and over a form', async ({ page }) => {
  await page.setViewportSize({ width: 683, height: 384 });
  await openApp(page);
  const chart = page.getByRole('img', { name: 'Solution' });
  await chart.evaluate((element) => element.scrollIntoView());
  await expectInSight(courantSlider(page));
  await expect(chart).toBeInViewport({ ratio: 0.99 });
  await page.getByRole('button', { name: /^Grid/ }).click();
  await expectInSight(page.getByRole('textbox', { name: /^Cells/ }));
  await expectInSight(courantSlider(page));

  const scrolled = await page.evaluate(() => scrollY);
  await page.getByRole('textbox', { name: 'Courant number' }).pressSequentially('1');
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);
});

test('the opening verdict is whole, and what lies below it scrolls without the chart', async ({
  page,
}) => {
  await openApp(page);
  await expectInSight(page.locator('.entropy-reason', { hasText: '1 expansion shock' }));
  await page.getByRole('button', { name: /^Compare your own/ }).scrollIntoViewIfNeeded();
  await expectInSight(page.getByRole('list', { name: 'Legend' }));
});

test('the last row of charts takes the whole width', async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await openApp(page);
  await page.getByRole('tab', { name: 'History' }).click();
  await settled(page);
  const cards = page.locator('.cards').first();
  const all = (await cards.boundingBox())!;
  const last = (await cards.locator('> *').last().boundingBox())!;
  expect(last.y).toBeGreaterThan(all.y);
  expect(last.x + last.width).toBeCloseTo(all.x + all.width, 0);
});
