/** The main path in the system's own Firefox, which Puppeteer can drive and Playwright cannot. */
import { expect, test } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { OPENING_PRESET } from '../../src/catalogue/presets/index.ts';
import { solve } from '../../src/index.ts';
import { findFirefox } from './support/browser.ts';
import { SITE_URL } from './support/site.ts';

test('in Firefox the slider, a form, playing and the link work', async () => {
  const executablePath = findFirefox();
  test.slow();
  const { scenario } = OPENING_PRESET;
  const runs = [{ scheme: { type: 'roe' }, courant: 128 }];
  const solved = await solve({ ...scenario, cells: 1000, runs });
  const expected = Array.from(solved.runs[0].fields.rho);

  const defaultViewport = { width: 1366, height: 768 };
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath, defaultViewport });
  try {
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const density = () =>
      page.evaluate(() => {
        type Plot = Element & { data?: { y: number[] }[] };
        return Array.from(document.querySelector<Plot>('.js-plotly-plot')?.data?.[0].y ?? []);
      });
    const distance = async () => {
      const values = await density();
      return Math.max(...expected.map((value, cell) => Math.abs(value - values[cell])));
    };

    await page.goto(SITE_URL);
    await expect.poll(density).toHaveLength(scenario.cells);

    await page.locator('::-p-text(Grid)').click();
    await page.locator('.problem input').fill('1000');
    await page.keyboard.press('Enter');
    await expect.poll(density).toHaveLength(1000);

    const slider = (await (await page.$('[aria-label="Courant number"]'))!.boundingBox())!;
    const y = slider.y + slider.height / 2;
    await page.mouse.move(slider.x + slider.width / 2, y);
    await page.mouse.down();
    await page.mouse.move(slider.x + slider.width + 5, y, { steps: 3 });
    await page.mouse.up();
    await expect.poll(distance).toBeLessThan(1e-10);

    await page.click('[aria-label="Play"]');
    await expect.poll(distance).toBeGreaterThan(0.1);
    await page.focus('[aria-label="Time"]');
    await page.keyboard.press('End');
    await expect.poll(distance).toBeLessThan(1e-10);

    await page.waitForSelector('[data-settled]');
    await page.reload();
    await expect.poll(distance).toBeLessThan(1e-10);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
