#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';
import { quote, ScenarioError } from '../scenario/format/error.ts';
import { didYouMean } from '../scenario/format/names.ts';
import { type Command, usageError } from './command.ts';
import { compare } from './compare.ts';
import { clearProgress, print, warn } from './output.ts';
import { presets } from './presets.ts';
import { run } from './run.ts';
import { schema } from './schema.ts';
import { serve } from './serve.ts';
import { study } from './study.ts';

// This file is built as dist/cli.js, beside the site.
const SITE = fileURLToPath(new URL('site', import.meta.url));
const COMMANDS: Command[] = [run, compare, study, serve(SITE), presets, schema];

const HELP = `Large Time Step finite-volume schemes for conservation laws.

Usage: lts-explorer COMMAND

${COMMANDS.map(({ usage, summary }) => `  ${usage}\n      ${summary}`).join('\n')}

  --help, -h      This text, or after a command that command's
  --version, -v   The version

Try: lts-explorer run sod`;

async function main(args: string[]): Promise<number> {
  const wantsHelp = args[0] === 'help' || args.includes('--help') || args.includes('-h');
  const [name, ...rest] = args[0] === 'help' ? args.slice(1) : args;
  const command = COMMANDS.find((known) => known.name === name);
  if (wantsHelp) {
    await print(
      command ? `Usage: lts-explorer ${command.usage}\n\n${command.help}\n` : `${HELP}\n`,
    );
    return 0;
  }
  if (name === '--version' || name === '-v') {
    await print(`${version}\n`);
    return 0;
  }
  if (command) return command.run(rest);
  if (name === undefined) throw usageError(`Give a command.\n\n${HELP}`);
  const hint = didYouMean(name, [...COMMANDS.map((known) => known.name), '--help', '--version']);
  throw usageError(`Unknown command ${quote(name)}.${hint || ' See "lts-explorer --help".'}`);
}

process.stdout.on('error', ({ code }: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (code === 'EPIPE') process.exit(0);
  warn(`lts-explorer: Cannot write the output (${code}).`);
  process.exit(1);
});
// With nowhere to report to, the exit status still tells.
process.stderr.on('error', () => undefined);

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof ScenarioError)) throw error;
  warn(`lts-explorer: ${error.message}`);
  process.exitCode = 2;
} finally {
  clearProgress();
}
