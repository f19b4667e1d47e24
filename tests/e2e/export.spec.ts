import type { Page } from '@playwright/test';
import Papa from 'papaparse';
import { findPreset } from '../../src/catalogue/presets/index.ts';
import { solve } from '../../src/index.ts';
import { expect, expectAccessible, openApp, settled, test } from './support/app.ts';
import { button, choose, downloaded, STEP } from './support/files.ts';
import { playingTime, stillAt } from './support/video.ts';

const TITLE = '<script>alert(1)</script> & $x$ %{y}';
const LABEL = '=1+1 <a href="x">&amp;</a>';
const NAMED = { ...STEP, title: TITLE, runs: [{ ...STEP.runs[0], label: LABEL }] };

const rowsOf = (csv: string) =>
  Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true }).data;

function readSvg(page: Page, svg: string) {
  return page.evaluate((markup) => {
    const parsed = new DOMParser().parseFromString(markup, 'image/svg+xml');
    const all = (selector: string) => [...parsed.querySelectorAll(selector)];
    return {
      texts: all('text').map(({ textContent }) => textContent),
      strokes: all('path.js-line').map((path) => (path as SVGElement).style.stroke),
      foreign: all('parsererror, script, a, foreignObject').length,
    };
  }, svg);
}

/**
 * Opens a picture. Finds how far the first run's blue reaches along its top, and the ends of the
 * highest unbroken dark line that is longer than any letter or key.
 */
function look(page: Page, bytes: Buffer) {
  return page.evaluate(async (base64) => {
    const blob = new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]);
    const bitmap = await createImageBitmap(blob);
    const { width, height } = bitmap;
    const context = new OffscreenCanvas(width, height).getContext('2d')!;
    context.drawImage(bitmap, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    const rows = new Map<number, number>();
    for (let at = 0; at < width * height; at++) {
      const isBlue = data[4 * at] < 70 && data[4 * at + 2] > 140;
      // The legend's key lies to the left of this.
      if (isBlue && at % width > 0.1 * width) rows.set(Math.floor(at / width), at % width);
    }
    const top = Math.min(...rows.keys());
    const reach = Math.max(...[...rows].filter(([row]) => row < top + 12).map(([, x]) => x));
    const shades = Array.from({ length: width * height }, (_, at) => +(data[4 * at + 2] < 150));
    const { index = NaN, 0: dark = '' } = /1{200,}/.exec(shades.join('')) ?? {};
    const line = [index % width, (index % width) + dark.length].map((x) => x / width);
    return { width, corner: [...data.slice(0, 4)], reach: reach / width, line };
  }, bytes.toString('base64'));
}

/** Where an x of the domain lies across the sheet: its axis runs from pixel 60 to 778 of 800. */
const across = (x: number) => (60 + (x / 8) * 718) / 800;

async function expectWholeRun(page: Page, video: Buffer) {
  expect(await playingTime(page, video)).toBeCloseTo(6, 1);
  for (const [time, x] of [
    [0.01, 1.5],
    [2.51, 3.5],
    [5.9, 5.5],
  ]) {
    const { reach } = await look(page, await stillAt(page, video, time));
    expect(reach, `at ${time} s`).toBeCloseTo(across(x), 1.7);
  }
}

test('figures are on white, with legend and parameters, and names stay text', async ({ page }) => {
  await openApp(page, NAMED);
  await button(page, 'Export').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });

  const svg = await downloaded(page, 'SVG');
  expect(svg.name).toMatch(/^[\w-]+\.svg$/);
  const { texts, strokes, foreign } = await readSvg(page, svg.text);
  expect(foreign).toBe(0);
  expect(texts).toEqual(expect.arrayContaining([TITLE, LABEL, 'Exact solution']));
  for (const part of ['8 cells, at t = 4 s', 'u = 3 for x < 2', 'LTS-Roe, C = 2', '2 steps']) {
    expect(texts.join(' ')).toContain(part);
  }
  expect(strokes).toEqual(['rgb(0, 114, 178)', 'rgb(26, 33, 48)']);

  const png = await look(page, (await downloaded(page, 'PNG')).bytes);
  expect(png).toMatchObject({ width: 2400, corner: [255, 255, 255, 255] });
  expect(png.reach).toBeCloseTo(across(5.5), 1.7);

  await page.getByRole('combobox', { name: 'Chart' }).selectOption('Numerical diffusion');
  const diffusion = await readSvg(page, (await downloaded(page, 'SVG')).text);
  expect(diffusion.texts).toEqual(expect.arrayContaining(['TVD band', LABEL]));

  await button(page, 'Close').click();
  await page.getByRole('tab', { name: 'History' }).click();
  await settled(page);
  await button(page, 'Export').click();
  const history = await readSvg(page, (await downloaded(page, 'SVG')).text);
  expect(history.texts).toContain(LABEL);
  expect(history.texts[0]).toMatch(`${TITLE}: `);
  expect(history.strokes).toContain('rgb(0, 114, 178)');
});

async function exportedText(page: Page, chart: string) {
  await page.getByRole('combobox', { name: 'Chart', exact: true }).selectOption(chart);
  const { texts, foreign } = await readSvg(page, (await downloaded(page, 'SVG')).text);
  expect(foreign).toBe(0);
  return texts.join(' ');
}

test('a figure has its units, and tells only of the runs and reference that it shows', async ({
  page,
}) => {
  const scenario = {
    ...STEP,
    model: { type: 'shallow-water' },
    endTime: 0.5,
    initial: [
      { until: 2, h: 3, u: 9 },
      { h: 1, u: 9 },
    ],
    runs: [
      { ...STEP.runs[0], label: LABEL },
      { scheme: { type: 'hll' }, courant: 2 },
    ],
    // Water that leaves faster than its waves takes no given depth, so the reference is warned.
    reference: {
      scheme: { type: 'roe' },
      courant: 0.9,
      cells: 16,
      boundary: { left: { type: 'open' }, right: { type: 'given', values: { h: 0.5 } } },
    },
  };
  await openApp(page, scenario, { view: 'waves' });
  await button(page, 'Export').click();
  for (const [chart, unit] of [
    ['Map over x and t', 'Depth h (m)'],
    ['One step under the microscope', 'mass (m)'],
  ]) {
    const text = await exportedText(page, chart);
    for (const part of [`A step: ${chart}`, unit, LABEL]) expect(text).toContain(part);
    expect(text).not.toMatch(/LTS-HLL|reference/i);
  }
  expect(await exportedText(page, 'Solution')).toMatch(
    /LTS-HLL.*Warning for the reference run\. \w/,
  );
  const rows = rowsOf((await downloaded(page, /^This frame/)).text);
  expect(new Set(rows.filter(({ warnings }) => warnings).map(({ run }) => run))).toEqual(
    new Set(['Fine-grid reference']),
  );
});

test('a frame has the solver’s every bit, and the schemes in view are cited', async ({ page }) => {
  await openApp(page, 'sod');
  await button(page, 'Export').click();
  const rows = rowsOf((await downloaded(page, /^This frame/)).text);
  for (const { label, x, fields } of (await solve(findPreset('sod')!.scenario)).runs) {
    const column = (key: string) => rows.filter(({ run }) => run === label).map((row) => +row[key]);
    expect(column('x')).toEqual([...x]);
    for (const key of ['rho', 'p']) expect(column(key)).toEqual([...fields[key]]);
  }
  await expect(page.getByRole('textbox', { name: 'Citation' })).toHaveValue(
    /^Sofia Lindqvist.*TVD schemes.*\nMarin Prebeg.*HLL and HLLC schemes.*$/,
  );
  await expect(page.getByRole('textbox', { name: 'BibTeX' })).toHaveValue(
    /@article\{lindqvist2016,[^]*@article\{prebeg2018,/,
  );
});

test('the history has every step, and the video plays the whole run', async ({ page }) => {
  await openApp(page, NAMED);
  await button(page, 'Export').click();
  const rows = rowsOf((await downloaded(page, 'Whole history')).text);
  const expected = [0, 1, 2].flatMap((step) =>
    [0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5].map((x) => [
      step,
      2 * step,
      x,
      x < 2 + 2 * step ? 3 : 1,
    ]),
  );
  expect(rows.map(({ step, time, x, u }) => [step, time, x, u].map(Number))).toEqual(expected);
  expect(new Set(rows.map(({ run }) => run))).toEqual(new Set([`'${LABEL}`]));

  const video = await downloaded(page, 'Video');
  expect(video.name).toMatch(/\.(mp4|webm)$/);
  await expectWholeRun(page, video.bytes);
});

test('the video has a student’s results, on axes that hold them', async ({ page }) => {
  await openApp(page, STEP);
  // A level line above all of ours, from x = 2 to 4.
  const rows = Array.from({ length: 201 }, (_, k) => `${2 + k / 100},5`);
  await choose(page, /^Compare your own/, 'mine.csv', ['x,u', ...rows].join('\n'));
  await expect(page.getByRole('table', { name: 'Errors of your results' })).toBeVisible();
  await button(page, 'Export').click();
  const still = await stillAt(page, (await downloaded(page, 'Video')).bytes, 0.01);
  const { line } = await look(page, still);
  expect(line).toEqual([expect.closeTo(across(2), 1.7), expect.closeTo(across(4), 1.7)]);
});

test('a cancelled video is not saved, and without H.264 the next is a WebM', async ({ page }) => {
  await openApp(page, NAMED);
  // The question about codecs waits, so that the first video cannot be done before the click.
  const codecs = await page.evaluateHandle(() => {
    const gate = { isAsked: false, open: () => {} };
    const opened = new Promise<void>((resolve) => (gate.open = resolve));
    const ask = VideoEncoder.isConfigSupported.bind(VideoEncoder);
    VideoEncoder.isConfigSupported = async (config) => {
      gate.isAsked = true;
      await opened;
      return config.codec.startsWith('avc') ? { supported: false } : ask(config);
    };
    return gate;
  });
  const saved: string[] = [];
  page.on('download', (file) => saved.push(file.suggestedFilename()));
  await button(page, 'Export').click();
  await button(page, 'Video').click();
  await page.waitForFunction((gate) => gate.isAsked, codecs);
  await button(page, 'Cancel').click();
  await expect(page.getByText('Making the video')).toBeHidden();
  await codecs.evaluate((gate) => gate.open());

  await expectWholeRun(page, (await downloaded(page, 'Video')).bytes);
  expect(saved).toEqual([expect.stringMatching(/\.webm$/)]);
  await expect(page.getByRole('alert')).toHaveCount(0);
});
