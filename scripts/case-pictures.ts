/** Serves `virtual:case-pictures`, which the solver draws in a process of its own, beside the build. */
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { promisify } from 'node:util';
import type { Plugin } from 'vite';

const NAME = 'virtual:case-pictures';
const SCRIPT = 'scripts/draw-cases.ts';
const FOLDERS = ['numerics', 'scenario', 'catalogue/presets', 'catalogue/gallery'];
const CACHE = 'node_modules/.cache/case-pictures.js';

function sources(): string[] {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(`src/${folder}`, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => resolve('src', folder, file)),
  );
  return [resolve(SCRIPT), ...files.sort()];
}

/** They are drawn again only when one of the files has changed. */
async function moduleFrom(files: string[]): Promise<string> {
  const hash = createHash('sha256');
  for (const file of files) hash.update(readFileSync(file));
  const heading = `// ${hash.digest('hex')}\n`;
  const cached = existsSync(CACHE) ? readFileSync(CACHE, 'utf8') : '';
  if (cached.startsWith(heading)) return cached;
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', SCRIPT]);
  const code = `${heading}export default ${stdout}`;
  mkdirSync(dirname(CACHE), { recursive: true });
  writeFileSync(CACHE, code);
  return code;
}

export const casePictures: Plugin = {
  name: 'case-pictures',
  resolveId: { filter: { id: new RegExp(`^${NAME}$`) }, handler: () => `\0${NAME}` },
  load: {
    filter: { id: new RegExp(`${NAME}$`) },
    handler() {
      const files = sources();
      for (const file of files) this.addWatchFile(file);
      return moduleFrom(files);
    },
  },
};
