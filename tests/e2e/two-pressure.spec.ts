import { drawn, expect, openApp, setCourant, test } from './support/app.ts';

test('the steam faucet draws, and past its Courant limit says why it fails', async ({ page }) => {
  await openApp(page, 'two-pressure-limiters');
  const upwind = (await drawn(page, 'first-order upwind'))!;
  const superbee = (await drawn(page, 'superbee'))!;
  // The analytical peak is 0.539.
  expect(Math.max(...superbee)).toBeGreaterThan(Math.max(...upwind));
  expect(Math.max(...superbee)).toBeLessThan(0.539);
  await expect(page.getByText(/The acoustic Courant number is now \d\d/)).toBeVisible();

  await setCourant(page, 2);
  await expect(page.getByText(/A phase crossed [\d.]+ cells in this step/).first()).toBeVisible();
});
