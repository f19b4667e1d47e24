import type { Page } from '@playwright/test';
import { drawn, expect, openApp, test } from './support/app.ts';

/** Opens the app with some code added to the solver's worker, and gives the first curve. */
async function curveWith(page: Page, code: string) {
  await page.route('**/solver.worker-*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${await response.text()}\n;${code}` });
  });
  await openApp(page);
  return drawn(page, 'LTS-Roe');
}

const COUNT_INSTANCES = `self.instances = 0;
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, parts) {
      const instance = new Instance(...parts);
      self.instances++;
      return instance;
    },
  });`;

test('the worker steps with the kernel, and draws the same without it', async ({ page }) => {
  const curve = await curveWith(page, COUNT_INSTANCES);
  expect(await page.workers()[0].evaluate('self.instances')).toBeGreaterThan(0);

  const other = await page.context().newPage();
  const plain = await curveWith(other, 'delete self.WebAssembly');
  expect(await other.workers()[0].evaluate('typeof WebAssembly')).toBe('undefined');
  expect(plain).toEqual(curve.map((value) => expect.closeTo(value, 6)));
});
