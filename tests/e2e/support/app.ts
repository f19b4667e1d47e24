import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Frame, type Page } from '@playwright/test';
import { encodeLink } from '../../../src/scenario/files/link.ts';
import type { Scenario } from '../../../src/scenario/format/types.ts';

export { expect };

/** Fails on anything in the console, or a request to another host, unless `expected` matches it. */
export const test = base.extend<{ expected: RegExp | undefined; cleanConsole: void }>({
  expected: [undefined, { option: true }],
  cleanConsole: [
    async ({ context, expected }, use) => {
      const complaints: string[] = [];
      context.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
      });
      context.on('weberror', (error) => complaints.push(String(error.error())));
      context.on('request', (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (protocol.startsWith('http') && hostname !== '127.0.0.1') complaints.push(request.url());
      });
      await use();
      const ours = complaints.filter((text) => !text.includes('blocked by Playwright'));
      expect(ours.filter((text) => !expected?.test(text))).toEqual([]);
    },
    { auto: true },
  ],
});

/** Waits until the solver is at rest and every chart is drawn. */
export async function settled(page: Page | Frame) {
  await page.waitForFunction(
    (calm) => {
      const busy = '[data-drawing], [data-loading], .plot > :empty';
      const isCalm = document.querySelector('[data-settled]') && !document.querySelector(busy);
      calm.frames = isCalm ? calm.frames + 1 : 0;
      return calm.frames >= 3;
    },
    { frames: 0 },
  );
}

/** Opens the app on its first case, on a preset by its id, or on a scenario. */
export async function openApp(page: Page, what?: string | Scenario, view = {}) {
  if (typeof what === 'object') await page.goto(`./#${encodeLink({ scenario: what, view })}`);
  else await page.goto(what ? `./?case=${what}` : './');
  await settled(page);
}

/** Types into the field with this label, and waits for the result. */
export async function enter(page: Page, label: string | RegExp, text: string) {
  const field = page.getByRole('textbox', { name: label }).first();
  await field.fill(text);
  await field.press('Enter');
  await settled(page);
}

export function setCourant(page: Page, courant: number) {
  return enter(page, 'Courant number', String(courant));
}

/** The traces that Plotly holds for the chart with this accessible name. */
export function curves(page: Page | Frame, chart: string | RegExp = /^Solution/) {
  const plot = page.getByRole('img', { name: chart }).locator('.js-plotly-plot');
  type Plot = HTMLElement & { data: { name?: string; yaxis?: string; x: number[]; y: number[] }[] };
  return plot.evaluate((element: Plot) =>
    element.data.map(({ name = '', yaxis = 'y', x, y }) => ({
      name,
      yaxis,
      x: Array.from(x).filter((value) => value !== null),
      y: Array.from(y).filter((value) => value !== null),
    })),
  );
}

/** Runs axe on the page as it is, in the light and the dark theme. */
export async function expectAccessible(page: Page) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await settled(page);
    // A chart is one image to a screen reader, and its thousands of nodes make axe slow.
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .exclude('.js-plotly-plot')
      .analyze();
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  }
}

/** The values that the solution chart's first panel draws for the run whose name starts so. */
export async function drawn(page: Page | Frame, name: string) {
  const curve = (await curves(page)).find((c) => c.yaxis === 'y' && c.name.startsWith(name));
  return curve?.y;
}

export function courantSlider(page: Page | Frame) {
  return page.getByRole('slider', { name: 'Courant number', exact: true });
}

/** Presses the mouse on the Courant slider, and gives a way to move it to a share of the track. */
export async function grabSlider(page: Page) {
  const { x, y, width, height } = (await courantSlider(page).boundingBox())!;
  const moveTo = (share: number) => page.mouse.move(x + share * width, y + height / 2);
  await moveTo(0.48);
  await page.mouse.down();
  return moveTo;
}
