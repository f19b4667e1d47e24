import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { ScenarioError } from '../format/error.ts';
import type { Lesson } from '../format/lesson.ts';
import { LIMITS } from '../format/limits.ts';
import type { Scenario } from '../format/types.ts';
import { validateLesson } from '../schema/lesson.ts';
import { isRecord } from '../schema/tidy.ts';
import { validateScenario } from '../schema/validate.ts';

/**
 * A link is `1.<data>.<check>`: the version, deflated JSON in base64url, and a hash of the data. It
 * holds the whole scenario, never a preset's name, so no later release changes what it means.
 */
export interface Link {
  scenario: Scenario;
  /** The app's own state, which the app checks. */
  view: Record<string, unknown>;
  /** A teacher's own lesson, whole. */
  lesson?: Lesson;
}

const VERSION = 1;

export function encodeLink({
  scenario,
  view,
  lesson,
}: Omit<Link, 'view'> & { view: object }): string {
  const bytes = deflateSync(strToU8(JSON.stringify({ scenario, view, lesson })));
  const data = btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_');
  const trimmed = data.replaceAll('=', '');
  return `${VERSION}.${trimmed}.${hash(trimmed)}`;
}

export function decodeLink(text: string): Link {
  // Mail and chat programs wrap a link, and take in the punctuation after it.
  const unwrapped = text.replace(/\s|%0A|%0D|%20/gi, '');
  const version = /^#?(\d{1,4})\./.exec(unwrapped)?.[1];
  if (Number(version) > VERSION) {
    throw new ScenarioError([], 'This link was made by a newer release of LTS Explorer.');
  }
  const [, data, check] = /^#?1\.([\w-]+)\.([0-9a-f]{8})\W*$/.exec(unwrapped) ?? [];
  const content = data && check === hash(data) ? unpack(data) : undefined;
  if (!isRecord(content) || !isRecord(content.view)) {
    throw new ScenarioError([], 'This link is cut short or damaged. Ask for the whole of it.');
  }
  const link = { scenario: validateScenario(content.scenario), view: content.view };
  return content.lesson === undefined ? link : { ...link, lesson: validateLesson(content.lesson) };
}

/** FNV-1a, which any change of one character alters. */
function hash(text: string): string {
  let word = 0x811c9dc5;
  for (let k = 0; k < text.length; k++) word = Math.imul(word ^ text.charCodeAt(k), 0x01000193);
  return (word >>> 0).toString(16).padStart(8, '0');
}

function unpack(data: string): unknown {
  try {
    const bytes = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
    return JSON.parse(inflate(bytes));
  } catch (error) {
    if (error instanceof ScenarioError) throw error;
    return undefined;
  }
}

/** Deflate packs about 1000 to 1 at best, so a slice overshoots the limit by 4 MB at most. */
const SLICE = 4096;

function inflate(bytes: Uint8Array): string {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate((chunk) => {
    size += chunk.length;
    chunks.push(chunk);
  });
  for (let from = 0; from < bytes.length; from += SLICE) {
    stream.push(bytes.subarray(from, from + SLICE), from + SLICE >= bytes.length);
    if (size > LIMITS.fileBytes) {
      const limit = LIMITS.fileBytes >> 20;
      throw new ScenarioError([], `This link holds more than the limit of ${limit} MB.`);
    }
  }
  const decoder = new TextDecoder();
  return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('');
}
