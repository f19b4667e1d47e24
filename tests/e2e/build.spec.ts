/** What the built site must be like, read from its files. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { SITE_FOLDER } from './support/site.ts';

const read = (...path: string[]) => readFileSync(join(SITE_FOLDER, ...path), 'utf8');

test('no chunk imports a worker’s entry, which WebKit would then run twice', () => {
  const scripts = readdirSync(join(SITE_FOLDER, 'assets')).filter((name) => name.endsWith('.js'));
  const entries = scripts.filter((name) => name.includes('.worker-'));
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' });
  expect(entries).toHaveLength(sources.filter((path) => path.endsWith('.worker.ts')).length);

  const importsEntry = /\b(from|import)\s*\(?["'`][^"'`]*\.worker-[\w-]+\.js/;
  expect(scripts.filter((name) => importsEntry.test(read('assets', name)))).toEqual([]);
});

test('the app links to the notices of all that the site and its workers carry', async ({
  page,
}) => {
  await page.goto('./');
  const opened = page.waitForEvent('popup');
  await page.getByRole('link', { name: 'Licences' }).click();
  await expect((await opened).locator('body')).toContainText('Permission is hereby granted');

  const [ours, ...notices] = read('licenses.txt').split(/^-{80}\n\n/m);
  const noticeOf = (name: string) => notices.find((text) => text.startsWith(`${name} `));
  expect(ours).toContain(readFileSync('LICENSE', 'utf8').trim());
  for (const name of ['react', 'plotly.js', 'comlink', 'katex', 'mediabunny']) {
    expect(noticeOf(name), name).toContain(
      readFileSync(`node_modules/${name}/LICENSE`, 'utf8').trim(),
    );
  }
  expect(noticeOf('katex')).toContain('SIL Open Font License');
  expect(noticeOf('mediabunny')).toMatch(/Source: .*github\.com\/Vanilagy\/mediabunny/);

  // Each part of Workbox signs the service worker.
  const parts = [...read('sw.js').matchAll(/workbox:([a-z-]+):/g)].map(([, part]) => part);
  expect(parts).toContain('core');
  for (const part of parts) expect(noticeOf(`workbox-${part}`), part).toContain('Google');
});

test('the command line and the library have their notices', () => {
  const notices = readFileSync('dist/licenses.txt', 'utf8');
  for (const name of ['sirv', 'valibot', 'jsep']) expect(notices).toContain(`\n${name} `);
});
