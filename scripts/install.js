// Installs the dependencies if any is missing or differs from the lock file.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));
const locked = read('package-lock.json').packages;

/** Vite's range, as `engines` has it. Outside it npm skips Vite's native code without a word. */
function isSupported(version) {
  const [major, minor] = version.split('.').map(Number);
  return (major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22;
}

function cLibrary() {
  // Without this, the report looks up the name of every open socket.
  process.report.excludeNetwork = true;
  return process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl';
}

/** Of the optional packages we need the native code for this machine. */
function isNeeded({ optional, os, cpu, libc }) {
  if (!optional) return true;
  const fits = os?.includes(process.platform) && cpu?.includes(process.arch);
  return fits && (!libc || libc.includes(cLibrary()));
}

function isInstalled(path, { link, version }) {
  try {
    return read(`${path}/package.json`).version === version || link;
  } catch {
    // Missing, or cut short by an interrupted install.
    return false;
  }
}

if (!isSupported(process.versions.node)) {
  console.error(
    `LTS Explorer cannot be built with Node ${process.versions.node}. ` +
      'Install Node 22.12 or later (20.19 or a later 20 also works), and run this again.',
  );
  process.exit(1);
}

const isSound = Object.entries(locked).every(
  ([path, entry]) => !path || !isNeeded(entry) || isInstalled(path, entry),
);
if (!isSound) {
  console.log('Installing the dependencies, which may take a minute…');
  // The npm that called us hands down its flags, such as --global, --dry-run and --silent.
  const ownFlags = '--no-global --location=project --no-dry-run --loglevel=warn';
  const command = `npm ci --ignore-scripts --include=dev --include=optional ${ownFlags}`;
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' });
  process.exit(status ?? 1);
}
