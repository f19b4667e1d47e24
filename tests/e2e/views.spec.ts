import { curves, enter, expect, expectAccessible, openApp, setCourant } from './support/app.ts';
import { settled, test } from './support/app.ts';

const step = (runs) => ({
  version: 1,
  model: { type: 'advection' },
  domain: [0, 1],
  cells: 100,
  endTime: 0.3,
  initial: [{ until: 0.4, u: 1 }, { u: 0 }],
  runs,
});
const ROE = { scheme: { type: 'roe' }, courant: 2.5 };

test('the microscope follows a jump across the cells, as the slider moves', async ({ page }) => {
  await openApp(page, step([ROE]), { view: 'waves' });
  const picture = page.getByRole('img', { name: 'One step' });
  await expect(picture.locator('.share')).toHaveText(['100 %', '100 %', '50 %']);
  await expect(picture).toHaveAccessibleDescription(/x = 0.4 .* 2.5 cells to the right/);
  await setCourant(page, 4);
  await expect(picture.locator('.share')).toHaveText(['100 %', '100 %', '100 %', '100 %']);
  await expect(picture).toHaveAccessibleDescription(/lands on a face/);
  await expectAccessible(page);
});

test('a click on the map moves the time and the microscope', async ({ page }) => {
  await openApp(page, step([ROE]), { view: 'waves' });
  const map = page.locator('.map-area');
  const { width, height } = await map.boundingBox();
  await map.click({ position: { x: 0.1 * width, y: 0.5 * height } });
  await expect(page.getByRole('heading', { name: /The step from t = 0\.1[45]/ })).toBeVisible();
  await expect(page.locator('.ray-story')).toContainText('no jump');
  await page.getByRole('button', { name: 'Largest jump' }).click();
  await expect(page.locator('.ray-story')).toContainText(/x = 0\.5[456]/);
});

test('the Waves view draws equal states, and explains a step that fails', async ({ page }) => {
  const gas = (u) => ({
    ...step([ROE]),
    model: { type: 'euler' },
    initial: [
      { until: 0.5, rho: 1, u: -u, p: 0.4 },
      { rho: 1, u, p: 0.4 },
    ],
  });
  await openApp(page, gas(0), { view: 'waves' });
  await expect(page.locator('.ray-story')).toContainText('no jump');
  await expect(page.getByRole('img', { name: 'Map over x and t' }).locator('image')).toBeVisible();
  await openApp(page, gas(2), { view: 'waves' });
  await expect(page.getByText(/This step fails. Positivity is lost/)).toBeVisible();
});

test("the Scheme view gives the papers' coefficients and verdicts", async ({ page }) => {
  const schemes = [{ type: 'roe' }, { type: 'lxf' }, { type: 'classical' }];
  await openApp(page, step(schemes.map((scheme) => ({ scheme, courant: 1.5 }))), {
    view: 'scheme',
  });
  const verdicts = page.getByRole('list', { name: /verdicts/ }).locator('strong');
  await expect(verdicts).toHaveText(['TVD', 'TVD', 'Unstable']);
  // Q⁰ = |c| and Q⁻¹ = 2(c − 1) for Roe; Qⁱ = (k − |i|)(k ∓ c)/k and Q⁰ = k for Lax–Friedrichs.
  expect((await curves(page, 'Viscosity coefficients Q')).at(-1).y).toEqual([0, 1, 1.5, 0, 0]);
  await page.getByLabel('Run whose Q is shown').selectOption('1');
  await settled(page);
  expect((await curves(page, 'Viscosity coefficients Q')).at(-1).y).toEqual([0, 1.75, 2, 0.25, 0]);
  await expect(page.locator('.five-point-places')).toContainText('is at (0.5, 1.5)');
  await expect(page.locator('.five-point-places')).toContainText('its Q¹⁺ is not 0');

  await enter(page, 'Cells that the wave moves', '0.5');
  await expect(verdicts).toHaveText(['TVD', 'TVD', 'TVD']);
  await expectAccessible(page);
});

test('a limiter is drawn in the TVD region', async ({ page }) => {
  const run = { scheme: { type: 'roe', limiter: 'minmod' }, courant: 0.5 };
  await openApp(page, step([run]), { view: 'scheme' });
  const { x, y } = (await curves(page, 'Limiters')).at(-1);
  expect(y).toEqual(x.map((theta) => Math.max(0, Math.min(1, theta))));
});

test('the History view has the probes, the snapshots and the steps', async ({ page }) => {
  const scenario = { ...step([{ ...ROE, courant: 5 }]), probes: [0.555], snapshots: [0.1, 0.2] };
  await openApp(page, scenario, { view: 'history' });
  const [probe] = await curves(page, 'Solution at x = 0.555 m');
  probe.x.forEach((time, i) => expect(probe.y[i]).toBeCloseTo(time > 0.155 ? 1 : 0, 12));
  for (const dt of (await curves(page, 'Time step'))[0].y) expect(dt).toBeCloseTo(0.05, 12);
  const fronts = (await curves(page, 'Snapshots'))
    .filter(({ name }) => name.startsWith('LTS-Roe'))
    .map(({ x, y }) => x[y.findIndex((u) => u < 0.5)]);
  [0.505, 0.605].forEach((front, i) => expect(fronts[i]).toBeCloseTo(front, 9));
  await expectAccessible(page);
});

test("a model's own diagrams carry the solution", async ({ page }) => {
  const scenario = {
    ...step([{ scheme: { type: 'force' }, courant: 0.5 }]),
    model: { type: 'co2', equations: 4 },
    cells: 10,
    endTime: 1e-4,
    initial: [{ T: 280, alphaG: 0.5, vG: 0, vL: 0 }],
  };
  await openApp(page, scenario, { view: 'diagrams' });
  const { x } = (await curves(page, /phase diagram/i)).at(-1);
  for (const temperature of x) expect(temperature).toBeCloseTo(280, 4);
  await expectAccessible(page);
});

test('the map rings an expansion shock, and traces the family that is chosen', async ({ page }) => {
  await openApp(page, 'sod');
  await page.getByRole('tab', { name: 'Waves' }).click();
  const legend = page.getByRole('list', { name: 'Legend: Map over x and t' });
  await expect(legend).toContainText(/left acoustic wave.*Exact jumps.*Expansion shock/);
  await page.getByRole('combobox', { name: 'Characteristics' }).selectOption('contact');
  await expect(legend).toContainText('Characteristics of the contact');
  await settled(page);
  // The cursor is laid over the map, and must keep to its axes.
  const map = page.getByRole('img', { name: 'Map over x and t' });
  expect(await page.locator('.map-area').boundingBox()).toEqual(
    await map.locator('.nsewdrag').boundingBox(),
  );
});

test('the phase plane shows the negative depth of Roe’s middle state', async ({ page }) => {
  const parting = {
    ...step([ROE, { ...ROE, scheme: { type: 'hll' } }]),
    model: { type: 'shallow-water', gravity: 1 },
    initial: [
      { until: 0.5, h: 1, u: -1.5 },
      { h: 1, u: 1.5 },
    ],
  };
  await openApp(page, parting, { view: 'diagrams' });
  const middles = (await curves(page, 'Phase plane')).filter(({ name }) => /middle/.test(name));
  expect(middles.map(({ x }) => x)).toEqual([-0.5, 0.4, 1 / 16].map((h) => [expect.closeTo(h, 9)]));
  await expect(page.getByRole('img', { name: 'Phase plane' })).toContainText('Unphysical');
  await expect(page.locator('.plane-story')).toContainText('Positivity is lost');
  await expectAccessible(page);
});
