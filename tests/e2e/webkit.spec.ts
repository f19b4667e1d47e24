/** The main path, every tab and the exports in Safari's engine. */
import { expect } from '@playwright/test';
import { OPENING_PRESET } from '../../src/catalogue/presets/index.ts';
import { solve } from '../../src/index.ts';
import { encodeLink } from '../../src/scenario/files/link.ts';
import type { Scenario } from '../../src/scenario/format/types.ts';
import { STEP } from './support/files.ts';
import { withSandbox } from './support/host.ts';
import { SITE_URL } from './support/site.ts';
import { KEYS, test, type WebKit } from './support/webkit.ts';

const button = (name: string) =>
  `//button[@aria-label="${name}" or starts-with(normalize-space(), "${name}")]`;
const tab = (name: string) => `//*[@role="tab"][normalize-space()="${name}"]`;
const field = (name: string) => `//input[@id=//label[starts-with(., "${name}")]/@for]`;

/** The text of the elements that match, to be expected of sooner or later. */
const expectText = (webkit: WebKit, selector: string) =>
  expect.poll(() =>
    webkit.evaluate(
      (selector) => [...document.querySelectorAll(selector)].map((one) => one.textContent).join(),
      selector,
    ),
  );

/** The values of the first curve with a name that starts so, in the chart whose name starts so. */
const curve = (webkit: WebKit, chart: string, name: string) =>
  webkit.evaluate(
    (chart, name) => {
      type Plot = Element & { data?: { name?: string; y: number[] }[] };
      const plots = document.querySelectorAll<Plot>(`[aria-label^="${chart}"] .js-plotly-plot`);
      const traces = [...plots].flatMap((plot) => plot.data ?? []);
      return Array.from(traces.find((trace) => trace.name?.startsWith(name))?.y ?? []);
    },
    chart,
    name,
  );

async function open(webkit: WebKit, scenario?: Scenario) {
  await webkit.goto(scenario ? `${SITE_URL}#${encodeLink({ scenario, view: {} })}` : SITE_URL);
  await expectText(webkit, '[data-settled="done"]').not.toBe('');
}

test('in WebKit the main path, a study and the papers work', async ({ webkit }) => {
  const { scenario } = OPENING_PRESET;
  const runs = scenario.runs.map((run) => ({ ...run, courant: 6 }));
  const { rho } = (await solve({ ...scenario, cells: 100, runs })).runs[0].fields;
  const expected = Array.from(rho, (value) => expect.closeTo(value, 10));
  const density = () => curve(webkit, 'Solution', 'LTS-Roe');

  await open(webkit);
  await webkit.type('//*[@aria-label="Courant number"][@aria-valuetext]', KEYS.pageUp);
  await webkit.click(button('Grid'));
  await webkit.enter(field('Cells'), '100');
  await expect.poll(density).toEqual(expected);

  await webkit.click(button('Share'));
  const readLink = () =>
    webkit.evaluate(
      () => document.querySelector<HTMLTextAreaElement>('.copyable textarea')?.value ?? '',
    );
  await expect.poll(readLink).toContain('#');
  const link = await readLink();
  await webkit.goto('about:blank');
  await webkit.goto(link);
  await expect.poll(density).toEqual(expected);

  await webkit.click(button('Studies'));
  await webkit.enter(field('Grids'), '20, 40');
  await webkit.click(button('Run the study'));
  await expectText(webkit, '.stage').toMatch(/Done: /);
  await expect.poll(() => curve(webkit, 'Error against', 'LTS-HLLC')).toHaveLength(2);

  await webkit.click(button('Papers'));
  await expectText(webkit, '.stage').toMatch(/own numbers and statements.*agree: [1-9]/);
});

test('in WebKit every tab and stepping back work', async ({ webkit }) => {
  await open(webkit, STEP);
  await webkit.click(button('Step back'));
  await expect.poll(() => curve(webkit, 'Solution', 'LTS-Roe')).toEqual([3, 3, 3, 3, 1, 1, 1, 1]);

  await webkit.click(tab('Waves'));
  await expectText(webkit, '[aria-label="One step"] .share').toBe('100 %,100 %');
  await webkit.click(tab('Scheme'));
  await expectText(webkit, '[aria-label*="verdicts"] strong').toBe('TVD');
  await webkit.click(tab('History'));
  await expect
    .poll(async () => new Set(await curve(webkit, 'Time step', '')))
    .toEqual(new Set([2]));

  // This model's physics is a lazy chunk of the worker.
  await webkit.goto('about:blank');
  await open(webkit, {
    ...STEP,
    model: { type: 'co2', equations: 4 },
    endTime: 1e-4,
    initial: [{ T: 280, alphaG: 0.5, vG: 0, vL: 0 }],
    runs: [{ scheme: { type: 'force' }, courant: 0.5 }],
  });
  await webkit.click(tab('Diagrams'));
  // CO₂ boils at 41.6 bar at 280 K.
  await expect
    .poll(() => curve(webkit, 'Phase diagram', 'FORCE'))
    .toContainEqual(expect.closeTo(41.6e5, -4));
});

test('in WebKit every export gives its file', async ({ webkit }) => {
  await open(webkit, STEP);
  // WebDriver cannot reach a download, so each file is kept in the page as it is handed over.
  await webkit.evaluate(() => {
    const blobs = new Map<string, Blob>();
    const create = URL.createObjectURL;
    URL.createObjectURL = (blob: Blob) => {
      const url = create(blob);
      blobs.set(url, blob);
      return url;
    };
    HTMLAnchorElement.prototype.click = async function () {
      // The driver cannot return every character that a binary file holds.
      const text = (await blobs.get(this.href)!.text()).replace(/[^ -~\n]/g, '?');
      document.body.dataset.saved = `${this.download}\n${text}`;
    };
  });
  const outcome = () =>
    webkit.evaluate(
      () =>
        document.querySelector('[role=alert]')?.textContent ?? document.body.dataset.saved ?? '',
    );

  await webkit.click(button('Export'));
  for (const [name, content] of [
    ['SVG', /\.svg\n.*<svg.*LTS-Roe, C = 2/s],
    ['PNG', /\.png\n.PNG/],
    ['This frame', /frame\.csv\n.*,5\.5,3\b.*,6\.5,1\b/s],
    ['Whole history', /history\.csv\n.*,2\.5,1\b.*,2\.5,3\b/s],
    ['Video', /\.mp4\n.{4}ftyp|\.webm\n.*webm/s],
  ] as const) {
    await expectText(webkit, '.export-progress').toBe('');
    await webkit.click(button(name));
    await expect.poll(outcome, { message: name, timeout: 60_000 }).toMatch(content);
  }
});

test('in WebKit a sandboxed embed works, or says what it needs', async ({ webkit }) => {
  for (const [sandbox, selector, text] of [
    ['allow-scripts', '[role=alert]', 'allow-same-origin'],
    ['allow-scripts allow-same-origin', '[data-settled="done"]', 'LTS-Roe'],
  ]) {
    await withSandbox(sandbox, async (url) => {
      await webkit.goto(url);
      await webkit.enterFrame(0);
      await expectText(webkit, selector).toContain(text);
    });
  }
});
