import type { Page } from '@playwright/test';
import { curves, drawn, expect, expectAccessible, openApp, settled, test } from './support/app.ts';
import { button, choose, downloaded, STEP } from './support/files.ts';

const handle = (page: Page, name: RegExp) => page.getByRole('slider', { name });
const expectDrawn = (page: Page, values: unknown[]) =>
  expect.poll(() => drawn(page, 'LTS-Roe')).toEqual(values);

async function knob(page: Page, name: RegExp) {
  const { x, y, width, height } = (await handle(page, name).locator('span').boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

async function cellWidth(page: Page) {
  return (await page.locator('.plotting-area').boundingBox())!.width / STEP.cells;
}

async function drop(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('main', 'dragenter', { dataTransfer });
  await expect(page.getByText('Drop a scenario')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByText('Drop a scenario')).toBeHidden();
}

test('initial pieces follow the mouse and the keys, and a drag is one undo', async ({ page }) => {
  await openApp(page, STEP);
  await button(page, /^Initial data/).click();
  await button(page, 'Drag on the chart').click();
  await expectDrawn(page, [3, 3, 1, 1, 1, 1, 1, 1]);

  const end = await knob(page, /End of piece 1/);
  await page.mouse.move(end.x, end.y);
  await page.mouse.down();
  await page.mouse.move(end.x + 3 * (await cellWidth(page)), end.y, { steps: 3 });
  await page.mouse.up();
  await expectDrawn(page, [3, 3, 3, 3, 3, 1, 1, 1]);
  await button(page, 'Undo').click();
  await expectDrawn(page, [3, 3, 1, 1, 1, 1, 1, 1]);

  // Halfway from the level of 1 to that of 3.
  const [high, low] = [await knob(page, /^(?!End).* piece 1/), await knob(page, /piece 2/)];
  await page.mouse.move(low.x, low.y);
  await page.mouse.down();
  await page.mouse.move(low.x, (low.y + high.y) / 2, { steps: 3 });
  await page.mouse.up();
  await expectDrawn(page, [3, 3, 2, 2, 2, 2, 2, 2]);

  await handle(page, /End of piece 1/).press('PageDown');
  await handle(page, /End of piece 1/).press('ArrowRight');
  await expect(handle(page, /End of piece 1/)).toHaveAttribute('aria-valuenow', '1.1');
  await expectAccessible(page);
  await button(page, 'Show the result').click();
  await expectDrawn(page, [3, 3, 3, 3, 3, expect.closeTo(2.1, 12), 2, 2]);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test('a finger drags the end of a piece', async ({ page }) => {
    await openApp(page, STEP);
    await button(page, /^Initial data/).tap();
    await button(page, 'Drag on the chart').tap();
    await expect(handle(page, /End of piece 1/)).toBeInViewport();
    await settled(page);
    const { x, y } = await knob(page, /End of piece 1/);
    const screen = await page.context().newCDPSession(page);
    const to = x + 2 * (await cellWidth(page));
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    await screen.send('Input.dispatchTouchEvent', {
      type: 'touchMove',
      touchPoints: [{ x: to, y: y + 30 }],
    });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expectDrawn(page, [3, 3, 3, 3, 1, 1, 1, 1]);
  });
});

test('initial data come from a CSV, and a bad one changes nothing', async ({ page }) => {
  await openApp(page, STEP);
  await button(page, /^Initial data/).click();
  await choose(page, 'Import CSV…', 'bad.csv', 'x,u\n0,1\n4,one\n8,1\n');
  await expect(page.getByRole('alert')).toContainText(/bad.csv was not opened.*line 3/i);
  await expectDrawn(page, [3, 3, 3, 3, 3, 3, 1, 1]);
  await choose(page, 'Import CSV…', 'ramp.csv', 'x;u\r\n8;8,5\r\n0;0,5\r\n');
  await expectDrawn(page, [1, 2, 3, 4, 5, 6, 7, 8]);
});

test('dropped results are drawn, with their errors on their own grid', async ({ page }) => {
  await openApp(page, STEP);
  // 16 cells of width 1/2. Two values are off, by 1/2 and 1/4, one of them right at the jump.
  const values = [3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 2.5, 1, 1, 1.25, 1];
  const rows = values.map((u, cell) => `${(cell + 0.5) / 2} ${u}`);
  await drop(page, '<b>mine.dat', ['# x u', ...rows].join('\n'));
  await expect(page.getByRole('dialog')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'My results, to compare').click();

  const errors = page.getByRole('table', { name: 'Errors of your results' });
  const cells = (name: RegExp) => errors.getByRole('row', { name }).getByRole('cell');
  await expect(cells(/Exact solution/)).toHaveText(['0.375', '0.5']);
  await expect(cells(/LTS-Roe/)).toHaveText(['0.375', '0.5']);
  await expect.poll(() => drawn(page, '&#60;b&#62;mine.dat')).toEqual(values);
  await expectAccessible(page);

  await button(page, 'Export').click();
  expect((await downloaded(page, 'SVG')).text).toContain('>&lt;b&gt;mine.dat</text>');
  await button(page, 'Close').click();
  await button(page, 'Remove your results').click();
  await expect
    .poll(async () => (await curves(page)).map(({ name }) => name).join())
    .not.toMatch('mine');
});

test('results stay through a reload and in a saved case, and a link says if they are too many', async ({
  page,
}) => {
  await openApp(page, STEP);
  const table = (rows: number) =>
    ['x,u', ...Array.from({ length: rows }, (_, k) => `${(8 * k + 4) / rows},${1 / 3}`)].join('\n');
  const results = page.getByRole('region', { name: 'Your results' });
  await choose(page, /^Compare your own/, 'few.csv', table(4));
  await expect(results).toContainText('few.csv, 4 points');
  await page.reload();
  await expect.poll(() => drawn(page, 'few.csv').catch(String)).toEqual(Array(4).fill(1 / 3));

  await choose(page, /^Compare another/, 'many.csv', table(4000));
  await expect(results).toContainText('many.csv');
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('many.csv, are too large for a link');
  await button(page, 'Close').click();
  await button(page, /^Case:/).click();
  await button(page, 'Save in this browser').click();
  await openApp(page);
  await expect(results).not.toContainText('many.csv');
  await button(page, /^Case:/).click();
  await button(page, /^A step.*with many\.csv/).click();
  await expect(results).toContainText(/many\.csv, 4\D?000 points/);
});

test('columns that are not sure are chosen by the user', async ({ page }) => {
  await openApp(page, STEP);
  const values = [3, 3, 3, 3, 3, 2.5, 1, 1];
  const rows = values.map((u) => `7,${u}`);
  await choose(page, /^Compare your own/, 'cells.csv', ['flux,u', ...rows].join('\n'));
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('alert')).toContainText('no column is named x');
  await expectAccessible(page);
  await button(page, 'Use as equal cells').click();
  const errors = page.getByRole('table', { name: 'Errors of your results' });
  const cells = errors.getByRole('row', { name: /Exact solution/ }).getByRole('cell');
  await expect(cells).toHaveText(['0.5', '0.5']);

  const swapped = values.map((u, cell) => `${u + cell / 8} ${cell + 0.5}`);
  await choose(page, /^Compare another/, 'swapped.dat', swapped.join('\n'));
  for (const columns of [8, 2]) {
    await button(page, 'Swap rows and columns').click();
    await expect(dialog.getByRole('combobox')).toHaveCount(columns);
  }
  await dialog.getByRole('combobox', { name: 'Column 2' }).selectOption('x');
  await dialog.getByRole('combobox', { name: 'Column 1' }).selectOption('u');
  await button(page, 'Use these columns').click();
  await expect.poll(() => drawn(page, 'swapped.dat')).toEqual(values.map((u, k) => u + k / 8));
});

test('a scenario file is saved, opened and dropped', async ({ page }) => {
  await openApp(page, STEP);
  await button(page, /^Case:/).click();
  const file = await downloaded(page, 'Save as a file');
  expect(file.name).toBe('a-step.json');
  expect(JSON.parse(file.text)).toEqual(STEP);

  await choose(page, 'Open a file…', 'typo.json', file.text.replace('cells', 'cels'));
  await expect(page.getByRole('alert')).toContainText(/typo.json was not opened.*did you mean/i);
  await choose(page, 'Open a file…', 'early.json', JSON.stringify({ ...STEP, endTime: 2 }));
  await expectDrawn(page, [3, 3, 3, 3, 1, 1, 1, 1]);
  await drop(page, 'without-extension', `\ufeff// A comment\n${file.text}`);
  await expectDrawn(page, [3, 3, 3, 3, 3, 3, 1, 1]);
});
