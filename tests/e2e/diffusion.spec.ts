import { curves, expect, openApp, settled, test } from './support/app.ts';

const burgers = (left: number, right: number, type: string) => ({
  version: 1,
  model: { type: 'burgers' },
  domain: [0, 1],
  cells: 50,
  endTime: 0.2 / Math.max(Math.abs(left), Math.abs(right)),
  initial: [{ until: 0.5, u: left }, { u: right }],
  runs: [{ scheme: { type }, courant: 2 }],
});

test('D(c) follows Roe’s expansion shock, and then the jump that is clicked', async ({ page }) => {
  await openApp(page);
  const name = page.locator('.jump-name');
  await expect(name).toContainText(/expansion at x = .* in LTS-Roe, C = 3 \(left acoustic wave\)/);
  const hllc = (await curves(page, /^Numerical diffusion/)).find((curve) =>
    curve.name.startsWith('LTS-HLLC'),
  )!;
  expect(hllc.y[hllc.x.findIndex((c) => Math.abs(c + 1) < 1e-6)]).toBeGreaterThan(1);

  const area = (await page.locator('.plotting-area').boundingBox())!;
  await page.mouse.move(area.x + 0.1 * area.width, area.y + 0.2 * area.height);
  await page.mouse.down();
  await page.mouse.move(area.x + 0.7 * area.width, area.y + 0.2 * area.height, { steps: 4 });
  await page.mouse.up();
  // That zoomed, and picked nothing.
  await page.getByRole('button', { name: 'Show all' }).click();
  await settled(page);
  await expect(name).toContainText('expansion at');

  // Sod's shock is at x = 0.5 + 1.752 t.
  await page.mouse.click(area.x + 0.938 * area.width, area.y + 0.2 * area.height, { delay: 100 });
  await expect(name).toContainText(/jump at x = 0\.9.*right acoustic wave/);
  await expect(page).toHaveURL(/#./);
  await page.reload();
  await expect(name).toContainText('right acoustic wave');

  await page.getByRole('tab', { name: 'Scheme' }).click();
  await expect(page.locator('.followed-jump')).toContainText('right acoustic wave');
  await expect(page.getByText('TVD for a scalar law').first()).toBeVisible();
  await page.getByRole('button', { name: 'Default jump' }).click();
  await expect(page.locator('.followed-jump')).toContainText('expansion');
});

test('ticks have no SI prefixes, and long ones are not cut off', async ({ page }) => {
  for (const [left, right] of [
    [-1.5e18, 1e17],
    [1e-5, 5e-6],
  ]) {
    await openApp(page, burgers(left, right, 'roe'));
    await settled(page);
    const chart = page.getByRole('img', { name: /^Solution/ });
    const edge = (await chart.boundingBox())!.x;
    const ticks = await chart.locator('.ytick text').all();
    expect(ticks.length).toBeGreaterThan(1);
    for (const tick of ticks) {
      await expect(tick).not.toHaveText(/[a-zμ]/i);
      expect((await tick.boundingBox())!.x).toBeGreaterThanOrEqual(edge);
    }
  }
});
