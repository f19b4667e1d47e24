import { OPENING_PRESET } from '../../src/catalogue/presets/index.ts';
import {
  courantSlider,
  drawn,
  enter,
  expect,
  openApp,
  setCourant,
  settled,
  test,
} from './support/app.ts';

test.use({ expected: /Failed to (load|fetch)/ });

test('when the worker dies in a run, the user is told and the case is kept', async ({ page }) => {
  await openApp(page, { ...OPENING_PRESET.scenario, title: 'Mine' });
  await page.getByRole('button', { name: /^Grid/ }).click();
  await page.getByRole('textbox', { name: 'Cells' }).fill('200000');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Solve it' }).click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(page.getByRole('alert')).toContainText('The solver stopped');
  await expect(page).toHaveTitle(/Mine/);
  await enter(page, 'Cells', '80');
  expect(await drawn(page, 'LTS-Roe')).toHaveLength(80);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('when a part fails to load, the rest goes on and a reload keeps the work', async ({
  page,
}) => {
  await openApp(page);
  await page.route('**/GridForm-*.js', (route) => route.abort());
  await page.getByRole('button', { name: /^Grid/ }).click();
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await setCourant(page, 5);
  expect(await drawn(page, 'LTS-Roe, C = 5')).toBeDefined();

  await page.unrouteAll();
  await Promise.all([
    page.waitForEvent('load'),
    page.getByRole('button', { name: 'Reload' }).click(),
  ]);
  await settled(page);
  await expect(courantSlider(page)).toHaveAttribute('aria-valuetext', '5');
  await page.getByRole('button', { name: /^Grid/ }).click();
  await expect(page.getByRole('textbox', { name: 'Cells' })).toHaveValue('200');
});

test.describe('the content security policy', () => {
  test.use({ expected: /Content Security Policy|script-src/ });

  test('lets no text run as code', async ({ page }) => {
    await openApp(page);
    const blocked = await page.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener('securitypolicyviolation', ({ blockedURI }) => resolve(blockedURI));
          setTimeout('document.title = "ran"');
        }),
    );
    expect(blocked).toBe('eval');
  });
});
