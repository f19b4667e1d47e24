import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, openApp } from './support/app.ts';
import { setCourant, settled, test } from './support/app.ts';

const editor = (page: Page) => page.getByRole('region', { name: 'Lesson editor' });
const lesson = (page: Page) => page.getByRole('region', { name: 'Lesson', exact: true });
const click = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true }).click();
const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const steps = (page: Page) => editor(page).locator('.step-name');

const MARKUP = '<img src=x onerror=alert(1)> **bold** [a](b)';
const TEX = String.raw`$C > 1$ $\href{https://example.org}{a}$ $\includegraphics{x.png}$`;

test('a teacher writes a lesson, and a student gets it by link and by file', async ({ page }) => {
  await openApp(page, 'transonic');
  await click(page, 'Lessons');
  await click(page, 'Write a lesson');
  await field(page, 'Title of the lesson').fill('Mine <b>too</b>');
  await click(page, 'Add the present picture as a step');
  await page.keyboard.type('First');
  await field(page, 'Text').fill(`${MARKUP} ${TEX}`);
  await field(page, 'Question').fill('Does it open?');
  await click(page, 'Add choices');
  await page.keyboard.type('Yes');
  await field(page, 'Choice 2').fill('No');
  await page.getByRole('checkbox', { name: 'Choice 2 is right' }).check();
  await setCourant(page, 2);
  await click(page, 'Use the present case');
  await expect(field(page, 'Its name on a button')).toHaveValue('Set C = 2');
  await field(page, 'Explanation').fill('Its speed is zero.');
  await expectAccessible(page);

  await click(page, 'Add the present picture as a step');
  await page.keyboard.type('Second');
  await click(page, 'Move step 2 up');
  await expect(steps(page)).toHaveText(['1. Second', '2. First']);
  await page.keyboard.press('Control+z');
  await click(page, 'Delete step 1');
  await expect(steps(page)).toHaveText(['1. Second']);
  await click(page, 'Undo in the lesson');
  await page.reload();
  await expect(steps(page)).toHaveText(['1. First', '2. Second']);

  await click(page, 'Preview');
  await expect(lesson(page).getByRole('heading')).toHaveText('Second');
  await click(page, 'Back to the editor');
  const [file] = await Promise.all([page.waitForEvent('download'), click(page, 'Save as a file')]);
  await click(page, 'Share…');
  const link = await field(page, 'Link').inputValue();
  expect(await field(page, 'Embed snippet').inputValue()).toContain(new URL(link).hash);

  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  await page.goto('about:blank');
  await page.goto(link);
  await expect(lesson(page)).toContainText('Mine <b>too</b>');
  await expect(lesson(page)).toContainText(MARKUP);
  await expect(lesson(page).locator('.katex')).toHaveCount(3);
  await expect(lesson(page).locator('a, img, [href]')).toHaveCount(0);
  await click(page, 'Yes');
  await expect(lesson(page)).toContainText(/Not quite.*Its speed is zero/);
  await expect(field(page, 'Courant number, typed')).toHaveValue('2');
  await click(page, 'Next step');
  await click(page, 'Finish');

  await click(page, 'Lessons');
  await page
    .getByRole('dialog')
    .locator('[type=file]')
    .setInputFiles(await file.path());
  await expect(lesson(page).getByRole('heading')).toHaveText('First');
});

test('a copy of our lesson is kept by two tabs, and a full storage is told', async ({
  page,
  context,
}) => {
  await page.goto('./?lesson=cfl&step=beyond');
  await click(page, 'Edit a copy of this lesson');
  await expect(field(page, 'Title of the step')).toHaveValue('Past the limit');

  const other = await context.newPage();
  await openApp(other);
  await click(other, 'Lessons');
  await click(other, /^The CFL limit Draft of 4 steps/);
  await field(other, 'Title of the lesson').fill('From the other tab');
  await expect(field(page, 'Title of the lesson')).toHaveValue('From the other tab');
  await other.close();

  await field(page, 'Summary').fill('x'.repeat(501));
  await expect(editor(page)).toContainText('at most 500 characters, not 501');
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await field(page, 'Summary').fill('Not stored');
  await expect(editor(page).getByRole('alert')).toContainText('storage is full');
  await click(page, 'Close the editor');
  const [file] = await Promise.all([page.waitForEvent('download'), click(page, 'Save as a file')]);
  expect(JSON.parse(readFileSync(await file.path(), 'utf8')).summary).toBe('Not stored');
});

test('a case takes a note, and an exercise hides the verdicts and cures', async ({ page }) => {
  await openApp(page, 'transonic');
  const told = page.getByText(/expansion shock|Harten’s fix/);
  await expect(told.first()).toBeVisible();
  await click(page, /^Note/);
  await field(page, 'Note above the charts').fill(`${MARKUP}\n\nIs $u$ right?`);
  await page.getByRole('checkbox', { name: 'Hide hints, verdicts and cures' }).check();
  await expect(told).toHaveCount(0);
  await click(page, 'Share');
  const link = await field(page, 'Link').inputValue();

  await page.goto('about:blank');
  await page.goto(link);
  await settled(page);
  await expect(page.getByRole('note').locator('p')).toContainText([MARKUP, 'right?']);
  await expect(page.getByRole('note').locator('.katex')).toHaveCount(1);
  await expect(told).toHaveCount(0);
});
