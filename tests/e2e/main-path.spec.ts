import { OPENING_PRESET } from '../../src/catalogue/presets/index.ts';
import { solve } from '../../src/index.ts';
import { courantSlider, drawn, enter, expect, openApp, settled, test } from './support/app.ts';

test('a student moves the slider, edits the case, scrubs and comes back by the link', async ({
  page,
}) => {
  await openApp(page);
  for (const part of [
    courantSlider(page),
    page.getByRole('img', { name: 'Solution' }),
    page.getByRole('img', { name: 'Numerical diffusion' }),
    page.getByRole('table', { name: 'Results' }),
  ]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }

  await courantSlider(page).press('PageUp');
  await page.getByRole('button', { name: /^Grid/ }).click();
  await enter(page, 'Cells', '100');
  const { scenario } = OPENING_PRESET;
  const runs = scenario.runs.map((run) => ({ ...run, courant: 6 }));
  const expected = (await solve({ ...scenario, cells: 100, runs })).runs[0].fields.rho;
  const density = (await drawn(page, 'LTS-Roe, C = 6'))!;
  expect(density).toHaveLength(100);
  density.forEach((value, cell) => expect(value).toBeCloseTo(expected[cell], 10));

  await page.getByRole('slider', { name: 'Time' }).press('Home');
  await expect.poll(async () => new Set(await drawn(page, 'LTS-Roe'))).toEqual(new Set([1, 0.125]));
  await page.getByRole('slider', { name: 'Time' }).press('End');
  await settled(page);

  await page.getByRole('button', { name: 'Share' }).click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await settled(page);
  expect(await drawn(page, 'LTS-Roe, C = 6')).toEqual(density);
});
