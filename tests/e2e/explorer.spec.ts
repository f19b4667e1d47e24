import type { Page } from '@playwright/test';
import { OPENING_PRESET, PRESETS } from '../../src/catalogue/presets/index.ts';
import { solve } from '../../src/index.ts';
import {
  courantSlider,
  curves,
  drawn,
  enter,
  expect,
  grabSlider,
  openApp,
  setCourant,
  settled,
  test,
} from './support/app.ts';

const sod = OPENING_PRESET.scenario;

async function densityAt(courant: number, changes = {}) {
  const { runs } = await solve({
    ...sod,
    runs: [{ scheme: { type: 'roe' }, courant }],
    ...changes,
  });
  return Array.from(runs[0].fields.rho);
}

async function expectDrawn(page: Page, name: string, expected: number[]) {
  const values = (await drawn(page, name))!;
  expect(values).toHaveLength(expected.length);
  expect(Math.max(...values.map((value, cell) => Math.abs(value - expected[cell])))).toBeLessThan(
    1e-11,
  );
}

const solution = (page: Page) => page.getByRole('img', { name: 'Solution' });
const firstPath = (page: Page) => solution(page).locator('.js-line').first().getAttribute('d');
const ticks = (page: Page) =>
  solution(page)
    .locator('[class$=tick] text')
    .evaluateAll((all) => all.map((tick) => tick.textContent! + tick.getAttribute('transform')));

test('the slider redraws while it is dragged, on axes that hold still', async ({ page }) => {
  await openApp(page);
  const [path, axes] = [await firstPath(page), await ticks(page)];
  const moveTo = await grabSlider(page);
  await moveTo(0.7);
  await expect.poll(() => firstPath(page)).not.toBe(path);
  expect(await ticks(page)).toEqual(axes);
  await moveTo(0.2);
  await page.mouse.up();
  await settled(page);
  const courant = Number(await courantSlider(page).getAttribute('aria-valuetext'));
  expect(courant).toBeLessThan(1);
  await expectDrawn(page, 'LTS-Roe', await densityAt(courant));

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(courantSlider(page)).toHaveAttribute('aria-valuetext', '3');
});

test('the last of twenty quick changes is the one drawn', async ({ page }) => {
  await openApp(page, { ...sod, cells: 1000 });
  await courantSlider(page).focus();
  for (let press = 0; press < 20; press++) await page.keyboard.press('ArrowLeft');
  await settled(page);
  await expect(courantSlider(page)).toHaveAttribute('aria-valuetext', '1');
  await expectDrawn(page, 'LTS-Roe, C = 1', await densityAt(1, { cells: 1000 }));
});

test('D(c) of LTS-Roe is zero at whole numbers and a quarter between them', async ({ page }) => {
  await openApp(page);
  const roe = (await curves(page, /^Numerical diffusion/)).find(({ name }) =>
    name.startsWith('LTS-Roe'),
  )!;
  const at = (c: number) => roe.y[roe.x.findIndex((x) => Math.abs(x - c) < 1e-9)];
  for (const whole of [-3, -1, 0, 2]) expect(at(whole)).toBeCloseTo(0, 9);
  const chart = page.getByRole('img', { name: 'Numerical diffusion' });
  const [peak, tick] = [at(1.5), chart.locator('.ytick', { hasText: '0.25' })];
  await expect(tick).toBeVisible();
  expect(peak).toBeCloseTo(Math.asinh(0.25 / 0.15), 9);
  await expect(chart).toHaveAccessibleDescription(/LTS-Roe, C = 3: waves at c from/);
});

test('runs are added, told apart, unlinked, hidden and removed', async ({ page }) => {
  await openApp(page);
  for (let more = 0; more < 8; more++) {
    await page.getByRole('combobox', { name: 'Compare a scheme' }).selectOption('hll');
  }
  const lines = page.getByRole('region', { name: 'Runs' }).locator('.swatch line');
  const colours = await lines.evaluateAll((all) => all.map((line) => line.getAttribute('stroke')));
  expect(new Set(colours).size).toBe(10);

  await page.getByRole('button', { name: 'Options of LTS-Roe' }).click();
  await page.getByRole('combobox', { name: 'Step sized by' }).selectOption('courant');
  await page.getByRole('checkbox', { name: 'LTS-HLLC' }).uncheck();
  await setCourant(page, 2);
  await expectDrawn(page, 'LTS-Roe, C = 3', await densityAt(3));
  expect(await drawn(page, 'LTS-HLL, C = 2')).toBeDefined();
  expect(await drawn(page, 'LTS-HLLC')).toBeUndefined();

  await page.getByRole('button', { name: 'Remove LTS-Roe' }).click();
  await expect(page.getByRole('checkbox', { name: 'LTS-HLLC' })).not.toBeChecked();
  await expect(page.getByRole('table', { name: 'Results' }).getByRole('row')).toHaveCount(1 + 8);
});

test('time is stepped, typed and played, and the slider solves at the time shown', async ({
  page,
}) => {
  await openApp(page);
  const bar = page.getByRole('group', { name: 'Playback' });
  const time = bar.getByRole('textbox');
  // The rings around LTS-Roe's expansion shock belong to the end time.
  const marks = solution(page).locator('.point');
  await expect(marks).toHaveCount(4);
  await enter(page, 'Time shown', '0');
  await expect(marks).toHaveCount(0);
  await bar.getByRole('button', { name: 'Step forward' }).click();
  await expect(bar).toContainText('step 1 of');
  // Δt = C Δx / a, with the sound speed on the left.
  expect(Number(await time.inputValue())).toBeCloseTo((3 * 0.005) / Math.sqrt(1.4), 4);

  await enter(page, 'Time shown', '0,1');
  await setCourant(page, 5);
  await expectDrawn(page, 'LTS-Roe', await densityAt(5, { endTime: 0.1 }));

  await enter(page, 'Time shown', '0.24');
  await bar.getByRole('button', { name: 'Play' }).click();
  await expect(time).toHaveValue('0.25');
  await expect(bar.getByRole('button', { name: 'Play' })).toBeVisible();
});

test('a failing run is explained, and the others go on', async ({ page }) => {
  await openApp(page, {
    ...sod,
    endTime: 0.15,
    initial: [
      { until: 0.5, rho: 1, u: -2, p: 0.4 },
      { rho: 1, u: 2, p: 0.4 },
    ],
    runs: ['roe', 'hll'].map((type) => ({ scheme: { type }, courant: 0.9 })),
  });
  const failure = page.getByRole('region', { name: /^Breakdown/ });
  await expect(failure).toContainText(
    /LTS-Roe.* broke down at t = .*x = 0\.(49|50).*(pressure|density).*Try/s,
  );
  const all = await curves(page);
  expect(all.map(({ name }) => name)).toContain('Breakdown');
  expect(all.flatMap(({ y }) => y).every(Number.isFinite)).toBe(true);
  expect(Math.min(...(await drawn(page, 'LTS-HLL'))!)).toBeLessThan(0.1);

  await failure.getByRole('button', { name: /^Turn on positivity/ }).click();
  await expect(failure).toBeHidden();
  await expect(page.getByText(/^LTS-Roe.*positive/).first()).toBeVisible();

  await openApp(page, 'blast-wave-aided');
  await expect(page.getByText(/\d+ steps? taken back/).first()).toBeVisible();
});

test('every preset draws', async ({ page }) => {
  test.slow();
  await openApp(page);
  for (const { scenario, view } of PRESETS) {
    await page.getByRole('button', { name: /^Case:/ }).dispatchEvent('click');
    await page.getByRole('searchbox').fill(scenario.title);
    await page.locator(`button[aria-label="${scenario.title}"]`).dispatchEvent('click');
    if (view) await page.getByRole('tab', { name: 'Solution' }).click();
    // A slow case is not waited out: its first frames show that it draws.
    await page.waitForFunction((title) => {
      type Plot = Element & { data: { y: number[] }[] };
      const plot = document.querySelector<Plot>(
        `[data-case="${title}"] .js-plotly-plot:not([data-drawing])`,
      );
      return (
        plot?.querySelector('.js-line') &&
        plot.data.every(({ y }) => y.every((value) => value === null || Number.isFinite(value)))
      );
    }, scenario.title);
    expect(await page.locator('[role=alert]').allTextContents(), scenario.title).toEqual([]);
  }
});
