import { PRESETS } from '../../src/catalogue/presets/index.ts';
import { expect, expectAccessible, openApp, test } from './support/app.ts';
import { button } from './support/files.ts';

test('the cases open on six pictures, with their variants folded and saving below', async ({
  page,
}) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await openApp(page);
  expect(requests.filter((url) => url.includes('CasePic'))).toEqual([]);

  await button(page, /^Case:/).click();
  const pictures = page.locator('.case-picture svg');
  await expect(pictures).toHaveCount(6);
  for (const picture of await pictures.all()) await expect(picture).toBeInViewport({ ratio: 1 });
  const saving = button(page, 'Save in this browser');
  await expect(saving).toBeInViewport();
  expect((await saving.boundingBox())!.y).toBeGreaterThan((await pictures.last().boundingBox())!.y);

  await page.getByRole('radio', { name: /^Burgers/ }).check();
  await button(page, '2 variants of Transonic rarefaction').click();
  await expectAccessible(page);
  await button(page, 'Transonic rarefaction: three cures').click();
  await expect(page).toHaveTitle(/three cures/);

  await button(page, /^Case:/).click();
  await expect(page.getByRole('radio', { name: /^Burgers/ })).toBeChecked();
  await page.getByRole('searchbox').fill('zebra');
  await expect(page.getByText('No case matches.')).toBeVisible();
  await page.getByRole('searchbox').fill('entropy');
  await expect(button(page, 'Transonic rarefaction: each fix alone')).toBeVisible();
});

test('the build has drawn every case', async ({ page }) => {
  await openApp(page);
  await button(page, /^Case:/).click();
  await page.getByRole('radio', { name: /^All cases/ }).check();
  await expect(page.locator('.case-picture svg').first()).toBeVisible();
  const drawn = await page.locator('.case-shelves').evaluate(async (shelves) => {
    const titles = new Set();
    for (const fold of shelves.querySelectorAll<HTMLElement>('.case-fold')) {
      fold.click();
      await new Promise(requestAnimationFrame);
      for (const path of shelves.querySelectorAll<SVGPathElement>('.case path[stroke]')) {
        if (path.getBBox().height > 10) titles.add(path.closest('button')!.ariaLabel);
      }
    }
    return [...titles];
  });
  expect(drawn.sort()).toEqual(PRESETS.map(({ scenario }) => scenario.title).sort());
});
