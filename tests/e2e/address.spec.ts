import type { Page } from '@playwright/test';
import { OPENING_PRESET } from '../../src/catalogue/presets/index.ts';
import {
  courantSlider,
  curves,
  drawn,
  enter,
  expect,
  openApp,
  setCourant,
  settled,
  test,
} from './support/app.ts';

const sod = OPENING_PRESET.scenario;
const results = async (page: Page) =>
  (await curves(page)).filter(({ name }) => /^(LTS|Exact)/.test(name));

test('the address holds the state through a reload, a fresh profile and Back', async ({
  page,
  browser,
}) => {
  await openApp(page);
  await setCourant(page, 7.5);
  await page.getByRole('checkbox', { name: 'LTS-HLLC' }).uncheck();
  await page.getByRole('checkbox', { name: 'Chart Velocity' }).uncheck();
  await enter(page, 'Time shown', '0.1');
  const picture = await results(page);
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page).toHaveURL(await page.getByRole('textbox', { name: 'Link' }).inputValue());

  await page.reload();
  await settled(page);
  expect(await results(page)).toEqual(picture);

  const fresh = await browser.newPage();
  await fresh.goto(page.url());
  await settled(fresh);
  expect(await results(fresh)).toEqual(picture);
  await fresh.close();

  await page.getByRole('button', { name: /^Case:/ }).click();
  await page.getByRole('searchbox').fill('dam break');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle(/dam break/i);
  await page.goBack();
  await expect(page).toHaveTitle(/Sod/);
  await settled(page);
  expect(await results(page)).toEqual(picture);
  await page.goForward();
  await expect(page).toHaveTitle(/dam break/i);

  await page.getByRole('tab', { name: 'Solution' }).press('End');
  await expect(page.getByRole('tab', { selected: true })).toBeFocused();
  await expect(page.getByRole('tab', { selected: true })).not.toHaveText('Solution');
  await page.goBack();
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Solution');
});

test('a cut link gets a message and a working app', async ({ page }) => {
  await openApp(page, { ...sod, cells: 50 });
  const cut = page.url().slice(0, -30);
  await page.goto('about:blank');
  await page.goto(cut);
  await expect(page.getByRole('alert')).toContainText('cut short or damaged');
  await setCourant(page, 2);
  expect(await drawn(page, 'LTS-Roe, C = 2')).toHaveLength(sod.cells);
});

test('a link starts no long computation unasked, and a long run can be stopped', async ({
  page,
}) => {
  await openApp(page, { ...sod, cells: 200_000 });
  await expect(page.getByRole('alert')).toContainText('waits for your word');
  await page.getByRole('button', { name: 'Solve it' }).click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.getByRole('img', { name: 'Solution' })).toBeVisible();
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByRole('button', { name: 'Go on' })).toBeVisible();
  await expect(courantSlider(page)).toBeEnabled();
});
