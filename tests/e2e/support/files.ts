import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import type { Scenario } from '../../../src/scenario/format/types.ts';

/** A step that moves by whole cells, so that every value is known: u = 3 for x < 2 + t, then 1. */
export const STEP: Scenario = {
  version: 1,
  title: 'A step',
  model: { type: 'advection' },
  domain: [0, 8],
  cells: 8,
  endTime: 4,
  initial: [{ until: 2, u: 3 }, { u: 1 }],
  runs: [{ scheme: { type: 'roe' }, courant: 2 }],
};

export function button(page: Page, name: string | RegExp) {
  return page.getByRole('button', { name, exact: true });
}

/** Presses a button, and gives the file that it saves. */
export async function downloaded(page: Page, name: string | RegExp) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  const bytes = await readFile(await file.path());
  return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
}

/** Presses a button, and chooses a file with this content. */
export async function choose(page: Page, label: string | RegExp, name: string, text: string) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, label).click(),
  ]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}
