/** WebKitGTK, Safari's engine, over plain WebDriver: Playwright drives only its own build. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { test as base, expect } from '@playwright/test';
import { findWebKit } from './browser.ts';

/** WebDriver's codes for keys. */
export const KEYS = { backspace: '\uE003', end: '\uE010', enter: '\uE007', pageUp: '\uE00E' };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function send(url: string, body?: object, method = body ? 'POST' : 'GET') {
  const signal = AbortSignal.timeout(60_000);
  const response = await fetch(url, { method, body: JSON.stringify(body), signal });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
  return value;
}

/** Starts a screen of its own, and gives its name once it takes clients. */
async function startScreen(xvfb: string, started: ChildProcess[]) {
  const options = ['-displayfd', '1', '-screen', '0', '1440x1000x24', '-nolisten', 'tcp'];
  const screen = spawn(xvfb, [...options, '-noreset'], { stdio: ['ignore', 'pipe', 'ignore'] });
  started.push(screen);
  let said = '';
  screen.stdout.on('data', (text) => (said += text));
  await expect.poll(() => said, 'Xvfb names its display').toMatch(/^\d+\n/);
  return `:${said.trim()}`;
}

async function startSession(started: ChildProcess[]) {
  const { driver, xvfb } = findWebKit();
  const env = {
    ...process.env,
    DISPLAY: await startScreen(xvfb, started),
    GDK_BACKEND: 'x11',
    NO_AT_BRIDGE: '1',
    // The screen has no graphics card, and emulating one is slow.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  const port = await freePort();
  started.push(spawn(driver, [`--port=${port}`], { env, stdio: 'ignore' }));
  const url = `http://127.0.0.1:${port}`;
  await expect(() => send(`${url}/status`)).toPass({ timeout: 30_000 });
  const { sessionId } = await send(`${url}/session`, { capabilities: {} });
  return `${url}/session/${sessionId}`;
}

function drive(session: string) {
  /** Finds the element and acts on it, again if it was absent, covered or replaced meanwhile. */
  const act = (xpath: string, action: string, body: object) =>
    expect(async () => {
      const found = await send(`${session}/element`, { using: 'xpath', value: xpath });
      await send(`${session}/element/${Object.values(found)[0]}/${action}`, body);
    }, xpath).toPass({ timeout: 30_000, intervals: [100] });
  return {
    goto: (url: string) => send(`${session}/url`, { url }),
    enterFrame: (id: number) => send(`${session}/frame`, { id }),
    resize: (width: number, height: number) => send(`${session}/window/rect`, { width, height }),
    click: (xpath: string) => act(xpath, 'click', {}),
    type: (xpath: string, text: string) => act(xpath, 'value', { text }),
    /** Replaces a field's text, and presses Enter. */
    async enter(xpath: string, text: string) {
      await act(xpath, 'value', {
        text: `${KEYS.end}${KEYS.backspace.repeat(40)}${text}${KEYS.enter}`,
      });
    },
    evaluate: <Args extends unknown[], Result>(script: (...args: Args) => Result, ...args: Args) =>
      send(`${session}/execute/sync`, {
        script: `return (${script})(...arguments)`,
        args,
      }) as Promise<Awaited<Result>>,
  };
}

export type WebKit = ReturnType<typeof drive>;

/** Each test gets a browser of its own, with nothing stored. */
export const test = base.extend<{ webkit: WebKit }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  webkit: async ({}, use) => {
    const started: ChildProcess[] = [];
    try {
      const session = await startSession(started);
      const webkit = drive(session);
      await webkit.resize(1366, 900);
      await use(webkit);
      // Should it not answer, the browser ends with its screen.
      await send(session, undefined, 'DELETE').catch(() => undefined);
    } finally {
      for (const child of started.reverse()) child.kill();
    }
  },
});
