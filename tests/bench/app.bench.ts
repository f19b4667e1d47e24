/** How the built app answers in a browser. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type Browser, chromium, type Page } from '@playwright/test';
import { OPENING_PRESET } from '../../src/catalogue/presets/index.ts';
import { courantSlider, grabSlider, openApp, settled } from '../e2e/support/app.ts';
import { findChromium } from '../e2e/support/browser.ts';
import { serveSite, SITE_FOLDER, SITE_URL } from '../e2e/support/site.ts';

const MOVES = 40;
const KEYS = 8;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function newPage(browser: Browser) {
  const viewport = { width: 1366, height: 768 };
  const page = await browser.newPage({ baseURL: SITE_URL, viewport, serviceWorkers: 'block' });
  // tsx wraps named functions in this helper, also those that are sent to the page.
  await page.addInitScript('window.__name = (value) => value');
  return page;
}

/** All that the opening case fetches until the network is quiet, in gzipped kB. */
async function firstLoad(page: Page) {
  const files = new Set<string>();
  page.context().on('request', (request) => files.add(request.url().slice(SITE_URL.length)));
  await openApp(page);
  await page.waitForLoadState('networkidle');
  const sizes = [...files].map(
    (file) => gzipSync(readFileSync(join(SITE_FOLDER, file || 'index.html'))).length,
  );
  return sizes.reduce((sum, size) => sum + size) / 1000;
}

/**
 * Milliseconds from each move of the slider until both charts hold the new curves. The held slider
 * moves every 30 ms; a key comes after a second of rest.
 */
function moveSlider(page: Page, moves: number, by: 'drag' | 'key' = 'drag') {
  return courantSlider(page).evaluate(
    async (slider: HTMLInputElement, { moves, by }) => {
      const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!;
      const curves = [...document.querySelectorAll('.js-plotly-plot')].slice(0, 2);
      const redrawn = (plot: Element) =>
        new Promise((resolve) => {
          const observer = new MutationObserver(() => resolve(observer.disconnect()));
          observer.observe(plot.querySelector('.scatterlayer')!, {
            subtree: true,
            attributeFilter: ['d'],
          });
        });
      const drag = () => {
        // From C = 2.1 to 3.9, and never twice the same in a row.
        const share = Math.abs(slider.valueAsNumber - 0.427) / 0.083;
        setValue.call(slider, String(0.427 + 0.083 * ((share + 0.382) % 1)));
        slider.dispatchEvent(new Event('input', { bubbles: true }));
      };
      const press = (key: string) => {
        for (const type of ['keydown', 'keyup'])
          slider.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true, cancelable: true }));
      };
      const times = [];
      for (let move = 0; move < moves; move++) {
        await new Promise((resolve) => setTimeout(resolve, by === 'drag' ? 30 : 1000));
        const start = performance.now();
        const drawn = Promise.all(curves.map(redrawn));
        if (by === 'drag') drag();
        else press(move % 4 < 2 ? 'ArrowRight' : 'ArrowLeft');
        await drawn;
        times.push(performance.now() - start);
      }
      return times;
    },
    { moves, by },
  );
}

/** Milliseconds for Plotly alone, on an empty page, to redraw the app's two charts. */
async function bareRedraw(app: Page, bare: Page) {
  const figures = await app.locator('.js-plotly-plot').evaluateAll((plots) =>
    JSON.stringify(
      (plots as unknown as { data: object; layout: object }[])
        .slice(0, 2)
        .map(({ data, layout }) => ({ data, layout })),
      (_, value) => (ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value),
    ),
  );
  return bare.evaluate(
    async ({ figures, moves }) => {
      const { Plotly } = window as unknown as { Plotly: typeof import('plotly.js') };
      document.body.innerHTML = '<div></div><div></div>';
      const times = [];
      for (let move = 0; move < moves; move++) {
        await new Promise((resolve) => setTimeout(resolve, 30));
        const fresh = JSON.parse(figures);
        const start = performance.now();
        for (const [index, { data, layout }] of fresh.entries()) {
          const plot = document.body.children[index] as HTMLElement;
          await Plotly.react(plot, data, layout, { displayModeBar: false });
        }
        times.push(performance.now() - start);
      }
      return times;
    },
    { figures, moves: MOVES },
  );
}

/** Megabytes that the page's own heap holds after a collection. */
async function heap(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

interface TraceEvent {
  name: string;
  tid: number;
  /** Microseconds of the thread's own time. */
  tdur?: number;
  args: { name?: string };
}

/** The longest task of the main thread while `act` goes on, in milliseconds of CPU time. */
async function longestTask(page: Page, act: () => Promise<unknown>) {
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: ['toplevel'] });
  await act();
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const main = events.filter(({ args }) => args.name === 'CrRendererMain').map(({ tid }) => tid);
  const tasks = events.filter(({ name, tid }) => name.endsWith('RunTask') && main.includes(tid));
  return tasks.map(({ tdur = 0 }) => tdur / 1000).reduce((a, b) => Math.max(a, b));
}

async function underLoad(page: Page) {
  const schemes = ['roe', 'hll', 'hllc'].flatMap((type) => [{ type }, { type }]);
  const runs = schemes.map((scheme, index) => ({ scheme, courant: 40, jitter: index % 2 === 1 }));
  await openApp(page, { ...OPENING_PRESET.scenario, cells: 10_000, runs });
  const held = page.getByRole('button', { name: 'Solve it' });
  if (await held.isVisible()) await held.click();
  await settled(page);
  const dragging = await longestTask(page, async () => {
    const moveTo = await grabSlider(page);
    for (let move = 0; move < MOVES; move++) {
      await moveTo(0.75 + (0.2 * move) / MOVES);
      await page.waitForTimeout(100);
    }
    await page.mouse.up();
    await settled(page);
  });
  const playing = await longestTask(page, async () => {
    await page.getByRole('button', { name: 'Play', exact: true }).click();
    await settled(page);
  });
  return { dragging, playing };
}

export default async function () {
  const server = await serveSite();
  const browser = await chromium.launch({ executablePath: await findChromium() });
  try {
    const [app, bare] = [await newPage(browser), await newPage(browser)];
    await bare.addScriptTag({ path: 'node_modules/plotly.js/dist/plotly-basic.min.js' });
    const size = await firstLoad(app);
    // In turns, so that a change in the machine's pace falls on all.
    const [ours, keys, plotly]: number[][] = [[], [], []];
    for (let round = 0; round < 3; round++) {
      keys.push(...(await moveSlider(app, KEYS, 'key')));
      await grabSlider(app);
      ours.push(...(await moveSlider(app, MOVES)));
      plotly.push(...(await bareRedraw(app, bare)));
      await app.mouse.up();
    }
    await grabSlider(app);
    await moveSlider(app, 200);
    const before = await heap(app);
    await moveSlider(app, 500);
    const growth = (await heap(app)) / before;
    await app.close();
    const { dragging, playing } = await underLoad(await newPage(browser));
    return [
      { name: 'First load, gzipped', value: size, atMost: 600, unit: 'kB' },
      { name: 'Slider to picture', value: median(ours), unit: 'ms' },
      {
        name: 'Slider to picture over a bare Plotly redraw',
        value: median(ours) / median(plotly),
        atMost: 1.5,
      },
      {
        name: 'First key after a pause over a bare Plotly redraw',
        value: median(keys) / median(plotly),
        atMost: 1.5,
      },
      { name: 'Heap after 500 more slider moves, over before', value: growth, atMost: 1.05 },
      {
        name: 'Longest task while dragging, six runs of 10,000 cells',
        value: dragging,
        atMost: 100,
        unit: 'ms',
      },
      {
        name: 'Longest task while playing, six runs of 10,000 cells',
        value: playing,
        atMost: 100,
        unit: 'ms',
      },
    ];
  } finally {
    await browser.close();
    server.close();
  }
}
