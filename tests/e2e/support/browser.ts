import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const { env, platform, arch } = process;

function onPath(...names: string[]) {
  return (env.PATH ?? '').split(delimiter).flatMap((dir) => names.map((name) => join(dir, name)));
}

function inProgramFolders(path: string) {
  const folders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
  return folders.flatMap((folder) => (folder ? [join(folder, path)] : []));
}

function chosen(setting: string) {
  const path = env[setting];
  if (path && !existsSync(path)) throw new Error(`${setting} is ${path}, which does not exist.`);
  return path;
}

export async function findChromium() {
  const found =
    chosen('LTS_CHROMIUM') ||
    [
      chromium.executablePath(),
      // It builds no window for each test, so it is quicker than a full Chromium.
      ...onPath('chromium-headless-shell'),
      ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'),
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      ...inProgramFolders('Google/Chrome/Application/chrome.exe'),
      ...inProgramFolders('Microsoft/Edge/Application/msedge.exe'),
    ].find((path) => existsSync(path));
  if (found) return found;
  // A third party's build comes last: it is for a machine with Node and nothing else.
  if (platform === 'linux' && arch === 'x64') {
    return (await import('@sparticuz/chromium')).default.executablePath();
  }
  throw new Error(
    'The tests need a browser. Install Chrome, or run `npx playwright install chromium`, or set ' +
      'LTS_CHROMIUM to the path of one.',
  );
}

export function findFirefox() {
  const found =
    chosen('LTS_FIREFOX') ||
    [
      ...onPath('firefox-esr', 'firefox'),
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      ...inProgramFolders('Mozilla Firefox/firefox.exe'),
    ].find((path) => existsSync(path));
  if (found) return found;
  throw new Error('This test needs Firefox. Install it, or set LTS_FIREFOX to its path.');
}

export function findWebKit() {
  const [driver, xvfb] = ['WebKitWebDriver', 'Xvfb'].map((name) =>
    onPath(name).find((path) => existsSync(path)),
  );
  if (driver && xvfb) return { driver, xvfb };
  throw new Error(
    'This test needs WebKitGTK’s driver and Xvfb, on Linux. On Debian: ' +
      '`apt-get install webkit2gtk-driver xvfb`.',
  );
}
