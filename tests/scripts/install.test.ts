import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

/** A project with our installer, whose one dependency is a folder, so no network is needed. */
function smallProject() {
  const root = mkdtempSync(join(tmpdir(), 'lts-install-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (path: string, json: object) =>
    writeFileSync(join(root, path), JSON.stringify(json));
  const devDependencies = { tool: 'file:tool' };

  cpSync(new URL('../../scripts/install.js', import.meta.url), join(root, 'scripts/install.js'));
  mkdirSync(join(root, 'tool'));
  write('tool/package.json', { name: 'tool', version: '1.0.0' });
  const native = { version: '1.0.0', os: [process.platform], cpu: [process.arch] };
  const optionalDependencies = { native: 'file:native' };
  mkdirSync(join(root, 'native'));
  write('native/package.json', { name: 'native', ...native });
  write('package.json', { type: 'module', devDependencies, optionalDependencies });
  write('package-lock.json', {
    lockfileVersion: 3,
    packages: {
      '': { devDependencies, optionalDependencies },
      'node_modules/native': { resolved: 'native', link: true, optional: true, ...native },
      native: { ...native, optional: true },
      'node_modules/tool': { resolved: 'tool', link: true },
      tool: { version: '1.0.0', dev: true },
    },
  });
  return root;
}

function install(root: string, inherited: Record<string, string> = {}, flags: string[] = []) {
  return spawnSync(process.execPath, [...flags, join(root, 'scripts/install.js')], {
    encoding: 'utf8',
    env: { ...process.env, npm_config_offline: 'true', npm_config_audit: 'false', ...inherited },
  });
}

test.each([
  ['global', 'true'],
  ['location', 'global'],
  ['prefix', 'elsewhere'],
  ['dry_run', 'true'],
  ['omit', 'dev'],
])('the build gets its dependencies under an npm with %s=%s', (flag, value) => {
  const root = smallProject();
  const { status, stderr } = install(root, { [`npm_config_${flag}`]: value });
  expect(status, stderr).toBe(0);
  expect(existsSync(join(root, 'node_modules/tool/package.json'))).toBe(true);
});

test('a failed install gives its reason under a silent npm', () => {
  const root = smallProject();
  const withUnlocked = { type: 'module', devDependencies: { unlocked: 'file:tool' } };
  writeFileSync(join(root, 'package.json'), JSON.stringify(withUnlocked));
  const { status, stderr } = install(root, { npm_config_loglevel: 'silent' });
  expect(status).toBe(1);
  expect(stderr).toContain('package-lock.json');
});

test('an install that lacks this machine’s native code is healed, and a sound one left alone', () => {
  const root = smallProject();
  install(root);
  rmSync(join(root, 'node_modules/native'), { recursive: true });
  expect(install(root, { npm_config_omit: 'optional' }).status).toBe(0);
  expect(existsSync(join(root, 'node_modules/native/package.json'))).toBe(true);
  expect(install(root)).toMatchObject({ status: 0, stdout: '' });
});

test.each(['18.20.4', '20.18.3', '21.7.3', '22.11.0'])(
  'Node %s is refused before it can leave a broken install',
  (version) => {
    const root = smallProject();
    const pretend = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
    const { status, stderr } = install(root, {}, ['--import', `data:text/javascript,${pretend}`]);
    expect(status).toBe(1);
    expect(stderr).toContain(`Node ${version}. Install Node 22.12`);
    expect(existsSync(join(root, 'node_modules'))).toBe(false);
  },
);
