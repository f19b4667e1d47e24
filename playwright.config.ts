import { defineConfig } from '@playwright/test';
import { findChromium } from './tests/e2e/support/browser.ts';
import { SITE_URL } from './tests/e2e/support/site.ts';

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  outputDir: process.env.LTS_TEST_OUTPUT ?? 'test-results',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  // A test that passes only the second time is reported as flaky.
  retries: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  projects: [
    { name: 'chromium', testIgnore: ['firefox.spec.ts', 'webkit.spec.ts'] },
    { name: 'firefox', testMatch: 'firefox.spec.ts' },
    { name: 'webkit', testMatch: 'webkit.spec.ts', timeout: 180_000 },
  ],
  use: {
    baseURL: SITE_URL,
    viewport: { width: 1366, height: 768 },
    // A test of working offline allows them again.
    serviceWorkers: 'block',
    launchOptions: { executablePath: await findChromium() },
  },
  webServer: { command: 'node --import tsx tests/e2e/support/serve.ts', url: SITE_URL },
});
