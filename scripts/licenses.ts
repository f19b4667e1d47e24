/** Writes `licenses.txt`: our licence, and the notice of every package whose code is in a build. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  repository?: string | { url: string };
}

/** What a package's own licence file leaves unsaid. */
const REMARKS: Record<string, string> = {
  katex: `The KaTeX fonts are Copyright (c) 2009-2010 Design Science, Inc. and Copyright (c) 2014-2018
Khan Academy, and their names, such as KaTeX_Main, are Reserved Font Names. They are unchanged,
and licensed under the SIL Open Font License, Version 1.1: https://openfontlicense.org`,
  mediabunny: `Mediabunny is used unchanged. Its source code is available under the MPL-2.0 at the address
above, and in the folder src of its npm package of this version.`,
};

const RULE = `\n\n${'-'.repeat(80)}\n\n`;

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8').trim();

function packageFolder(moduleId: string): string | undefined {
  return /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(moduleId.replaceAll('\\', '/'))?.[0];
}

function notice(folder: string): string {
  const manifest = JSON.parse(read(folder, 'package.json')) as Manifest;
  const { name, version, license, author, repository } = manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    // Vite's goes on to the libraries inside the tool, which reach no build.
    .map((file) => read(folder, file).split('# Licenses of bundled dependencies')[0].trim());
  if (texts.length === 0 && !license) throw new Error(`${name} names no licence.`);
  const heading = [
    `${name} ${version}`,
    license && `Licence: ${license}`,
    author && `Author: ${typeof author === 'string' ? author : author.name}`,
    repository && `Source: ${typeof repository === 'string' ? repository : repository.url}`,
  ];
  return [heading.filter(Boolean).join('\n'), REMARKS[name], ...texts].filter(Boolean).join('\n\n');
}

/**
 * `collect` goes into every bundle of a build, and `write` into the main one. Vite's own
 * `build.license` sees neither the workers nor the `generators`, which write their code into it.
 */
export function licenses(generators: string[]): { collect(): Plugin; write: Plugin } {
  const folders = new Set(generators.map((name) => join('node_modules', name)));
  return {
    collect: () => ({
      name: 'collect-licenses',
      renderChunk(_, { moduleIds }) {
        for (const folder of moduleIds.map(packageFolder)) if (folder) folders.add(folder);
      },
    }),
    write: {
      name: 'write-licenses',
      generateBundle() {
        const ours = `LTS Explorer\n\n${read('LICENSE')}\n\nIt contains the software below.`;
        const notices = [...new Set([...folders].map(notice))].sort();
        // The byte order mark tells a browser the encoding where the host does not.
        const source = `\uFEFF${[ours, ...notices].join(RULE)}\n`;
        this.emitFile({ type: 'asset', fileName: 'licenses.txt', source });
      },
    },
  };
}
