import type { Page } from '@playwright/test';
import { LESSONS } from '../../src/catalogue/lessons/index.ts';
import { curves, drawn, expect, expectAccessible, openApp } from './support/app.ts';
import { setCourant, settled, test } from './support/app.ts';

const panel = (page: Page) => page.getByRole('region', { name: 'Lesson', exact: true });
const heading = (page: Page) => panel(page).getByRole('heading');
const button = (page: Page, name: string) => panel(page).getByRole('button', { name, exact: true });
const peak = async (page: Page) => Math.max(...((await drawn(page, 'Classical')) ?? []));

async function openLesson(page: Page, query: string) {
  await page.goto(`./?${query}`);
  await expect(heading(page)).toBeVisible();
  await settled(page);
}

test('every step opens and draws', async ({ page }) => {
  test.slow();
  await openLesson(page, `lesson=${LESSONS[0].id}`);
  for (const step of LESSONS.flatMap(({ steps }) => steps)) {
    await expect(heading(page)).toHaveText(step.title);
    await settled(page);
    if (step.view) {
      await expect(page.getByRole('tab', { name: step.view, selected: true })).toBeVisible();
      await expect(page.getByRole('main').getByRole('img').first()).toBeVisible();
    } else {
      const lines = (await curves(page)).filter(
        ({ name, yaxis, y }) => yaxis === 'y' && name.includes(' C = ') && y.length > 1,
      );
      expect(lines.length, step.title).toBe(step.scenario.runs.length);
    }
    if (LESSONS.some(({ steps }) => steps[0] === step)) {
      await button(page, step.choices[step.answer]).dispatchEvent('click');
      await expect(panel(page)).toContainText('Right.');
    }
    await expect(page.locator('.katex-error, [role=alert]')).toHaveCount(0);
    await panel(page)
      .getByRole('button', { name: /^(Next|Finish)/ })
      .dispatchEvent('click');
  }
  await expect(panel(page)).toBeHidden();
});

test('by keyboard: choose a lesson, predict, try, and go on', async ({ page }) => {
  await openApp(page);
  await page.getByRole('button', { name: 'Lessons' }).press('Enter');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(9);
  await expectAccessible(page);
  await page.getByRole('button', { name: /The CFL limit/ }).press('Enter');
  await expect(heading(page)).toBeFocused();

  const tabTo = async (name: string) => {
    for (let presses = 0; presses < 12; presses++) {
      await page.keyboard.press('Tab');
      if (await button(page, name).evaluate((element) => element.matches(':focus'))) break;
    }
    await page.keyboard.press('Enter');
  };
  await expect(panel(page)).not.toContainText('Courant–Friedrichs–Lewy');
  await tabTo('The box runs ahead');
  await expect(panel(page)).toContainText(/Not quite.*A zigzag grows.*Courant–Friedrichs–Lewy/);
  await expect.poll(() => peak(page)).toBeCloseTo(4.2, 1);
  await expectAccessible(page);
  await tabTo('Next step');
  await expect(heading(page)).toHaveText('Let the wave go on');
  await expect(heading(page)).toBeFocused();
});

test('the tool stays live, and reload and Back keep the place', async ({ page }) => {
  await openLesson(page, 'lesson=cfl&step=limit');
  await expect(heading(page)).not.toBeFocused();
  await button(page, 'A zigzag grows').click();
  await expect(panel(page)).toContainText('Right.');
  await button(page, 'Before').click();
  await expect.poll(() => peak(page)).toBeCloseTo(1, 6);
  await setCourant(page, 1.1);
  await expect(button(page, 'Set C = 1.1')).toHaveAttribute('aria-pressed', 'true');
  await setCourant(page, 1.05);
  await expect(panel(page)).toContainText('The case is now your own');
  const own = await peak(page);

  await button(page, 'Next step').click();
  await expect(panel(page)).not.toContainText('Right.');
  await page.goBack();
  await expect(heading(page)).toHaveText('One cell a step');
  await page.reload();
  await expect(panel(page)).toContainText('Right.');
  await settled(page);
  expect(await peak(page)).toBe(own);

  await button(page, 'Start again').click();
  await expect.poll(() => peak(page)).toBeCloseTo(1, 6);
  await button(page, 'Leave the lesson').click();
  await expect(panel(page)).toBeHidden();
  expect(await peak(page)).toBeCloseTo(1, 6);
});

test('the classical scheme can be chosen again, as its lesson says', async ({ page }) => {
  await openLesson(page, 'lesson=cfl&step=beyond');
  await button(page, 'Any step at all').click();
  await setCourant(page, 0.9);
  await page.getByRole('combobox', { name: 'Compare a scheme' }).selectOption('Classical upwind');
  await setCourant(page, 1.1);
  await expect.poll(() => peak(page)).toBeGreaterThan(1e5);
});

test('a link to an unknown step gets a message and a way on', async ({ page }) => {
  await page.goto('./?lesson=entropy&step=nowhere');
  await expect(page.getByText(/a lesson or a step that this release does not have/)).toBeVisible();

  await openApp(page, LESSONS[0].steps[0].scenario, { lesson: { id: 'tvd', step: 'nowhere' } });
  await expect(panel(page).getByRole('alert')).toContainText('this release does not have');
  expect(await peak(page)).toBeCloseTo(1, 6);
  await button(page, 'Start “The TVD band”').click();
  await expect(heading(page)).toHaveText('The two edges');
});

test('a presenter turns the steps with a remote control', async ({ page }) => {
  await openLesson(page, 'lesson=entropy&mode=present');
  await page.keyboard.press('PageDown');
  await expect(heading(page)).toHaveText('A finer grid');
  await page.keyboard.press('PageUp');
  await expect(heading(page)).toHaveText('A shock and a fan');
});

test('nothing gives the answer away, and the explanation waits for its picture', async ({
  page,
}) => {
  for (const [query, giveaway, choice] of [
    ['lesson=cfl', /has a limit of|its limit of|CFL limit\)/, 'A zigzag grows'],
    ['lesson=pipes&step=implicit', /has a limit of|its limit of/, 'No: it breaks down'],
    ['lesson=entropy', /breaks into steps|expansion shock/, 'Break into steps'],
  ] as const) {
    await openLesson(page, query);
    await expect(page.getByText(giveaway)).toHaveCount(0);
    const legendWhenExplained = page.waitForFunction(
      () => document.querySelector('.lesson-why') && document.querySelector('.legend')?.textContent,
    );
    const before = await page.locator('.legend').first().textContent();
    await button(page, choice).click();
    expect(await (await legendWhenExplained).jsonValue()).not.toBe(before);
    await expect(page.getByText(giveaway).first()).toBeVisible();
  }
});

for (const [name, width, height, mode] of [
  ['a phone', 390, 844, 'full'],
  ['a frame', 760, 760, 'embed'],
  ['a frame on a phone', 360, 760, 'embed'],
] as const) {
  test(`in ${name} a lesson and its chart are in view together`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await openLesson(page, `lesson=entropy&mode=${mode}`);
    const chart = page.getByRole('img', { name: /^Solution/ });
    const isUncovered = () =>
      chart.evaluate((element) => {
        const { x, width, top, bottom } = element.getBoundingClientRect();
        const hits = [top + 4, bottom - 4].map((y) => document.elementFromPoint(x + width / 2, y));
        return hits.every((hit) => hit?.closest('.solution-chart'));
      });
    await expect(heading(page)).toBeInViewport();
    await expect.poll(isUncovered).toBe(true);
    await button(page, 'Break into steps').click();
    await expect(panel(page).getByText('Right.')).toBeInViewport();
    await expect.poll(isUncovered).toBe(true);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}
