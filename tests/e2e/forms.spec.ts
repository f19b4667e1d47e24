import type { Page } from '@playwright/test';
import { OPENING_PRESET } from '../../src/catalogue/presets/index.ts';
import {
  curves,
  drawn,
  enter,
  expect,
  expectAccessible,
  openApp,
  setCourant,
  settled,
  test,
} from './support/app.ts';

const unfold = (page: Page, title: string) =>
  page.getByRole('button', { name: new RegExp(`^${title}`) }).click();
const field = (page: Page, name: string) => page.getByRole('textbox', { name }).first();

test('a bad value is marked at its field, and the last good picture stays', async ({ page }) => {
  await openApp(page);
  const before = await drawn(page, 'LTS-Roe');
  await unfold(page, 'Grid');
  await unfold(page, 'Initial data');
  for (const [name, text, message] of [
    ['Cells', 'many', /Type a number/],
    ['Cells', '-5', /1/],
    ['Density', '1 + sin(x', /\)/],
    ['Density', 'sqrt(x-0.5)', /x = /],
  ] as const) {
    await enter(page, name, text);
    await expect(field(page, name)).toHaveAttribute('aria-invalid', 'true');
    await expect(field(page, name)).toHaveAccessibleDescription(message);
    await expect(field(page, name)).toHaveValue(text);
    expect(await drawn(page, 'LTS-Roe')).toEqual(before);
    if (text === '-5') await page.getByRole('button', { name: 'Discard the change' }).click();
  }
  await expectAccessible(page);

  await setCourant(page, 2);
  expect(await drawn(page, 'LTS-Roe, C = 2')).toBeDefined();
  await expect(field(page, 'Density')).toHaveAttribute('aria-invalid', 'true');

  await enter(page, 'Density', '1 + x^2/2');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(page.getByRole('group', { name: 'Piece 1' }).locator('.katex .mfrac')).toBeVisible();
  await enter(page, 'Time shown', '0');
  expect((await drawn(page, 'LTS-Roe'))![50]).toBeCloseTo(1 + 0.2525 ** 2 / 2, 12);
});

test('values are typed as people type them, and undone and redone by key', async ({ page }) => {
  await openApp(page);
  await unfold(page, 'Grid');
  await enter(page, 'From', ' −0,5 ');
  await enter(page, 'End time', '1/8');
  await enter(page, /^To /, '0.3');
  await expect(page.getByRole('alert')).toContainText(
    'Initial data › Piece 1 › Until: Must be below 0.3',
  );
  await expect(page.getByRole('button', { name: 'Initial data needs a correction' })).toBeVisible();
  await enter(page, /^To /, '1');
  await enter(page, 'Cells', '3e1');
  expect((await curves(page))[0].x[0]).toBeCloseTo(-0.475, 12);
  await expect(field(page, 'Time shown')).toHaveValue('0.125');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Cells')).toHaveValue('200');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await settled(page);
  expect(await drawn(page, 'LTS-Roe')).toHaveLength(30);
});

test('boundaries, pieces and a list of components stay valid as they are changed', async ({
  page,
}) => {
  await openApp(page, 'square-wave');
  await unfold(page, 'Boundaries');
  const end = (side: string) => page.getByRole('group', { name: `${side} end` });
  await end('Left').getByLabel('Type').selectOption('periodic');
  await expect(end('Right').getByLabel('Type')).toHaveValue('periodic');
  await end('Left').getByLabel('Type').selectOption('given');
  await expect(end('Right').getByLabel('Type')).toHaveValue('open');
  await end('Left')
    .getByRole('button', { name: /^Switch/ })
    .click();
  const later = page.getByRole('group', { name: /stretch 2/ }).getByRole('textbox');
  await later.fill('7');
  await later.press('Enter');
  await settled(page);
  expect((await curves(page))[0].y[0]).toBeCloseTo(7, 6);

  await unfold(page, 'Model');
  await page.getByRole('combobox', { name: 'Model' }).selectOption('mixture');
  await expect(page.getByRole('button', { name: 'Undo the switch' })).toBeVisible();
  await unfold(page, 'Initial data');
  await page.getByRole('button', { name: 'Add to the components' }).click();
  await page.getByRole('button', { name: 'Add a piece' }).click();
  await expect(page.getByRole('textbox', { name: /^Volume fraction of water/ })).toHaveCount(3);
  await expect(
    page.getByRole('checkbox', { name: /^Chart Volume fraction of methane/ }),
  ).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('titles and labels stay text', async ({ page }) => {
  const text = '<a href="x">a</a> &amp; %{x} $b$';
  const { scenario } = OPENING_PRESET;
  await openApp(page, { ...scenario, title: text, runs: [{ ...scenario.runs[0], label: text }] });
  await expect(page).toHaveTitle(`${text} · LTS Explorer`);
  await expect(page.getByRole('rowheader')).toHaveText(text);
  await page.getByRole('img', { name: 'Solution' }).hover({ position: { x: 200, y: 60 } });
  await expect(page.locator('.hoverlayer').first()).toContainText(text);
  await expect(page.locator('main a, header a')).toHaveCount(0);
});

test('a typed source starts with strang, and each source warning has its cure', async ({
  page,
}) => {
  await openApp(page);
  await unfold(page, 'Model');
  await page.getByRole('combobox', { name: 'Model' }).selectOption('advection');
  const names = async () => (await curves(page)).map(({ name }) => name).join();
  await enter(page, 'Source', '-40*u');
  await expect.poll(names).toContain('strang source');
  await expect(page.getByRole('button', { name: 'Use Strang splitting' })).toHaveCount(0);
  await setCourant(page, 8);
  await enter(page, 'Source', '1000*exp(-((x - 0.5)/0.01)^2)');
  await page.getByRole('button', { name: 'Send the source along the waves' }).first().click();
  await expect.poll(names).toContain('upwind source');
  await enter(page, 'Source', '-400*u');
  await expect(page.getByRole('button', { name: 'Use Strang splitting' }).first()).toBeVisible();
});

test('a discharge takes the place of a boundary’s velocity', async ({ page }) => {
  await openApp(page, {
    version: 1,
    model: { type: 'shallow-water' },
    domain: [0, 10],
    cells: 100,
    endTime: 1,
    initial: [{ h: 1, u: 0 }],
    boundary: { left: { type: 'given', values: { u: 0 } } },
    runs: [{ scheme: { type: 'hll' }, courant: 4 }],
  });
  await unfold(page, 'Boundaries');
  const end = page.getByRole('group', { name: 'Left end' });
  const discharge = end.getByRole('textbox', { name: 'Discharge' });
  await discharge.fill('1');
  await discharge.press('Enter');
  await settled(page);
  await expect(end.getByRole('textbox', { name: 'Velocity' })).toHaveValue('');
  // The depth behind the bore: 1/h = (h − 1)·√(g(1/h + 1)/2).
  expect((await curves(page))[0].y[0]).toBeCloseTo(1.2665, 2);
});
