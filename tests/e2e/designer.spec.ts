import { curves, expect, expectAccessible, openApp, settled, test } from './support/app.ts';

test('a student designs a scheme, and all follows the typing', async ({ page }) => {
  const runs = [{ scheme: { type: 'roe' }, courant: 2 }];
  const initial = [{ until: 0.3, u: 1 }, { u: 0 }];
  const problem = { model: { type: 'burgers' }, domain: [0, 1], cells: 50, endTime: 0.2 };
  await openApp(page, { version: 1, ...problem, initial, runs });
  await page.getByLabel('Compare a scheme').selectOption({ label: 'Your own scheme' });
  const verdicts = page.getByRole('region', { name: 'Verdicts on your scheme' });
  await expect(verdicts).toContainText(/Conservative.*TVD on a scalar law.*Stable/);

  // A step that goes half as far as it should.
  const rule = page.getByRole('textbox', { name: /Spreading rule/ });
  await rule.fill('step(c/2 - z');
  await expect(rule).toHaveAttribute('aria-invalid', 'true');
  await rule.pressSequentially(')');
  await expect(verdicts).toContainText(/Not conservative.*For \|c\| from 0 to 2/);
  await expect(page.getByRole('region', { name: /^Breakdown/ })).toContainText('not conservative');
  await expect(page.getByRole('button', { name: /^Turn on/ })).toHaveCount(0);

  await page.getByRole('radio', { name: 'Lax–Wendroff' }).click();
  await expect(verdicts).toContainText(
    /from 1 to 2, it breaks.*3\.5a.*from 0 to 1, it breaks.*3\.5b/,
  );
  await expect(verdicts).toContainText(/Unstable.*from 1 to 2, [^,]*, so some wavelengths grow/);

  await page.getByRole('textbox', { name: /Central viscosity/ }).fill('abs(c)');
  await page.getByRole('textbox', { name: /Outer viscosity/ }).fill('2*max(0, -c - i)');
  await expect(verdicts).toContainText('TVD on a scalar law');
  await settled(page);
  const { x, y } = (await curves(page, 'Diffusion in its TVD band')).at(-1)!;
  expect(y[x.indexOf(1.5)]).toBeCloseTo(0.25, 12);
  await expect(async () => {
    const solution = await curves(page);
    const [roe, own] = [/^LTS-Roe/, /^Own Q/].map(
      (label) => solution.find(({ name }) => label.test(name))!.y,
    );
    own.forEach((u, cell) => expect(u).toBeCloseTo(roe[cell], 10));
  }).toPass();

  await expectAccessible(page);
  await page.reload();
  await expect(page.getByRole('textbox', { name: /Outer viscosity/ })).toHaveValue(/2\*max/);
  await page.getByRole('button', { name: /^Remove Own Q/ }).click();
  await expect(page.getByRole('tab', { name: 'Solution' })).toHaveAttribute(
    'aria-selected',
    'true',
  );
});
