import { createReadStream, statSync } from 'node:fs';
import { PRESETS } from '../catalogue/presets/index.ts';
import { readScenarioFile } from '../scenario/files/scenario-file.ts';
import { refuseLargeFile } from '../scenario/files/text.ts';
import { quote } from '../scenario/format/error.ts';
import { didYouMean, matchName } from '../scenario/format/names.ts';
import type { Scenario } from '../scenario/format/types.ts';
import { usageError } from './command.ts';

/** The scenario in a file, in standard input for "-", or else in the preset of that name. */
export async function loadScenario(source: string): Promise<Scenario> {
  if (source !== '-' && isNoFile(source)) return presetScenario(source, 'file or preset');
  return readScenarioFile(await loadFile(source));
}

function isNoFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? true;
  } catch {
    // Reading it will tell what is wrong.
    return false;
  }
}

/** The bytes of a file, or of standard input for "-". */
export async function loadFile(source: string): Promise<Buffer> {
  if (source === '-') return readAll(process.stdin);
  try {
    refuseLargeFile(statSync(source).size);
    return await readAll(createReadStream(source));
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    if (error.code === 'ENOENT') throw usageError(`There is no file ${quote(source)}.`);
    throw usageError(`Cannot read ${quote(source)} (${error.code}).`);
  }
}

export function presetScenario(name: string, what = 'preset'): Scenario {
  const ids = PRESETS.map(({ id }) => id);
  const id = matchName(name, ids);
  if (id !== undefined) return PRESETS[ids.indexOf(id)].scenario;
  const hint = didYouMean(name, ids) || ' "lts-explorer presets" lists the presets.';
  throw usageError(`There is no ${what} ${JSON.stringify(name)}.${hint}`);
}

async function readAll(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    refuseLargeFile((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
