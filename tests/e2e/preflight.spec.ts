/** Where the app cannot start, it says what it needs. */
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { courantSlider, drawn, expect, settled, test } from './support/app.ts';
import { EMBED_URL, withSandbox } from './support/host.ts';
import { SITE_FOLDER, SITE_URL } from './support/site.ts';

test('an embed works in a sandbox that allows scripts and its own origin', ({ page }) =>
  withSandbox('allow-scripts allow-same-origin', async (url) => {
    await page.goto(url);
    const [, frame] = page.frames();
    await settled(frame);
    await courantSlider(frame).press('PageUp');
    await expect.poll(() => drawn(frame, 'LTS-Roe, C = 6')).toBeDefined();
  }));

test('an old browser is told which are new enough', async ({ page }) => {
  await page.addInitScript('delete Array.prototype.toSorted');
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('Safari or iOS 16.4');
});

test.describe('where the browser refuses the modules', () => {
  test.use({ expected: /CORS|ERR_FAILED|sandboxed/ });

  for (const cors of [false, true]) {
    test(`a sandbox is told what to allow, on a host ${cors ? 'with' : 'without'} CORS`, ({
      page,
    }) =>
      withSandbox('allow-scripts', async (url) => {
        // As GitHub Pages does. The modules then load, but a worker still cannot.
        if (cors) {
          await page.route(`${SITE_URL}assets/*`, async (route) => {
            const response = await route.fetch();
            const headers = { ...response.headers(), 'access-control-allow-origin': '*' };
            await route.fulfill({ response, headers });
          });
        }
        await page.goto(url);
        const alert = page.frameLocator('iframe').getByRole('alert');
        await expect(alert).toContainText('allow-scripts allow-same-origin');
        await expect(alert).toContainText(EMBED_URL);
      }));
  }

  test('so is a sandbox without scripts', ({ page }) =>
    withSandbox('', async (url) => {
      await page.goto(url);
      const body = page.frameLocator('iframe').locator('body');
      await expect.poll(() => body.innerText()).toContain('allow-scripts allow-same-origin');
    }));

  test('a file:// address is told to use a server', async ({ page }) => {
    await page.goto(pathToFileURL(resolve(SITE_FOLDER, 'index.html')).href);
    await expect(page.getByRole('alert')).toContainText('lts-explorer serve');
  });
});
