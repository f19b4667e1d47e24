import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { version } from '../../package.json';
import { solve } from '../../src/index.ts';
import { BURGERS, SOD, withRun } from '../scenario/support.ts';

const folder = mkdtempSync(join(tmpdir(), 'lts-cli-'));
const bin = join(folder, 'cli.js');

beforeAll(async () => {
  await build({ logLevel: 'error', build: { ssr: true, outDir: folder } });
  mkdirSync(join(folder, 'site'));
  writeFileSync(join(folder, 'site/index.html'), 'The app');
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
});
afterAll(() => rmSync(folder, { recursive: true }));

const cli = (args, scenario?) =>
  spawnSync(process.execPath, [bin, ...args], {
    input: JSON.stringify(scenario),
    encoding: 'utf8',
    maxBuffer: 1e7,
  });

test('help and version', () => {
  expect(cli(['--help']).stdout).toMatch(/run FILE\|PRESET[^]*serve/);
  expect(cli(['run', '-h']).stdout).toContain('--format json');
  expect(cli(['--version']).stdout).toBe(`${version}\n`);
});

test('a listed preset, printed as a file, runs as the preset does', () => {
  expect(cli(['presets']).stdout).toMatch(/^sod +euler/m);
  const file = join(folder, 'my case.json');
  writeFileSync(file, cli(['presets', 'sod']).stdout);
  const { stdout, stderr, status } = cli(['run', file]);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^run,x,rho,u,p.*\n"LTS-Roe, C = 3",/);
  expect(stdout).toBe(cli(['run', 'sod']).stdout);
});

test('compare measures a table against the reference and each run', () => {
  const still = { ...BURGERS, model: { type: 'advection' }, domain: [0, 2], initial: [{ u: 3 }] };
  const table = join(folder, 'hand-in.txt');
  writeFileSync(table, '# x u T\n0.25 3 1\n0.75 3.5 2\n1.25 2.75 3\n1.75 3 4\n');
  const distance = { l1: { u: 0.375 }, max: { u: 0.5 } };
  const run = { to: 'LTS-Roe, C = 3', ...distance };
  for (const scenario of [still, { ...still, reference: { ...still.runs[0], cells: 30 } }]) {
    const { stdout } = cli(
      ['compare', '-', table, '--format', 'json'],
      withRun({ label: run.to }, scenario),
    );
    expect(JSON.parse(stdout)).toEqual({
      profiles: [{ points: 4, distances: [{ to: 'reference', ...distance }, run] }],
      notes: ['Left out: T.'],
    });
  }
  const { stdout, stderr, status } = cli(['compare', '-', table], still);
  expect([status, stderr]).toEqual([0, 'Left out: T.\n']);
  expect(stdout).toMatch(/^profile,points,to,variable,l1,max\n,4,reference,u,0.375,0.5\n/);
});

test.each([
  ['rho,u\n1,0\n2,0\n', /no column is named x/],
  ['x,rho\n5,1\n6,1\n', /Fewer than two points lie in the domain/],
])('compare refuses table %# with status 2', (content, cause) => {
  const table = join(folder, 'faulty.csv');
  writeFileSync(table, content);
  const { stdout, stderr, status } = cli(['compare', 'sod', table]);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(cause);
});

test('JSON is what solve gives', async () => {
  const [run] = (await solve(SOD)).runs;
  expect(JSON.parse(cli(['run', '-', '--format', 'json'], SOD).stdout)).toEqual({
    runs: [{ ...JSON.parse(JSON.stringify(run)), seconds: expect.any(Number) }],
  });
});

test('JSON in parts has the bytes of JSON in one piece', async () => {
  const scenario = { ...withRun({ cells: 5000, courant: 500 }), probes: [0.5], snapshots: [0.1] };
  const timeless = (json) => json.replace(/"seconds":[^,]*/, '');
  const whole = `${JSON.stringify(await solve(scenario))}\n`;
  const { stdout } = cli(['run', '-', '--format', 'json'], scenario);
  expect(timeless(stdout) === timeless(whole)).toBe(true);
});

test.each(['csv', 'json'])('with %s, snapshots do not fill the heap', (format) => {
  // As plain arrays they would take 32 MB.
  const snapshots = Array.from({ length: 200 }, (_, index) => (index + 1) * 4e-6);
  const scenario = { ...BURGERS, cells: 20_000, endTime: 1e-3, initial: [{ u: 0.5 }], snapshots };
  const args = ['--max-old-space-size=24', bin, 'run', '-', '--format', format];
  const { status } = spawnSync(process.execPath, args, {
    input: JSON.stringify(scenario),
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  expect(status).toBe(0);
});

test('a run is printed while the next is still being solved', async () => {
  const endless = { scheme: { type: 'roe' }, cells: 20_000, steps: 4e6 };
  const child = spawn(process.execPath, [bin, 'run', '-']);
  onTestFinished(() => void child.kill());
  child.stdin.end(JSON.stringify({ ...SOD, runs: [...SOD.runs, endless] }));
  expect(String(await once(child.stdout, 'data'))).toMatch(/^run,x,.*\n"LTS-Roe, C = 3",/);
});

test('warnings go to standard error, from a run, a reference and a study', () => {
  const box = { ...BURGERS, model: { type: 'advection' }, endTime: 0.4, cells: 200 };
  const unstable = { scheme: { type: 'classical' }, courant: 1.5 };
  const scenario = { ...box, initial: [{ until: 0.1, u: 1 }, { u: 0 }], runs: [unstable] };
  const { stderr, status } = cli(['run', '-'], { ...scenario, reference: unstable });
  expect(status).toBe(0);
  expect(stderr.match(/^.*: warning \(.*?\)/gm)).toEqual([
    'The reference run: warning (unstable)',
    'Classical upwind, C = 1.5: warning (unstable)',
    'Classical upwind, C = 1.5: warning (coarse-reference)',
  ]);
  const study = cli(['study', '-', '--courant', '0.5,1.5,2', '--format', 'csv'], scenario);
  expect(study.status).toBe(0);
  expect(study.stderr).toMatch(/^Classical upwind, at C = 1.5, 2: warning \(unstable\)/);
  const lastCells = study.stdout
    .trimEnd()
    .split('\n')
    .map((row) => row.split(',').at(-1));
  expect(lastCells).toEqual(['warnings', '', 'unstable', 'unstable']);
});

test('--entropy finds the standing expansion shock of Roe, and none with Godunov', () => {
  const runs = ['roe', 'godunov'].map((type) => ({ scheme: { type }, courant: 0.9 }));
  const scenario = { ...BURGERS, initial: [{ until: 0.5, u: -1 }, { u: 1 }], runs };
  const result = JSON.parse(cli(['run', '-', '--entropy', '--format=json'], scenario).stdout);
  expect(result.runs.map((run) => run.expansionShocks)).toEqual([[expect.closeTo(0.5, 2)], []]);
});

test('a failed run is printed and explained, with status 1', () => {
  const scenario = {
    ...SOD,
    initial: [{ rho: 1, u: 7, p: 1 }],
    boundary: { left: { type: 'wall' } },
  };
  const { stdout, stderr, status } = cli(['run', '-'], scenario);
  expect([status, stdout.trim().split('\n').length]).toEqual([1, 51]);
  expect(stderr).toMatch(/^LTS-Roe, C = 3 failed at t = .*, x = /);
});

test.each([
  [['run', '-'], /runs\[0\]\.courrant: .*"courant"/],
  [['run', 'sodd'], /Did you mean "sod"/],
  [['run', 'sod', '--format', 'xml'], /--format must be csv or json/],
  [['run', 'sod', '--entropi'], /Did you mean "--entropy"/],
  [['serv'], /Did you mean "serve"/],
])('%j is bad input', (args, message) => {
  const { stdout, stderr, status } = cli(args, withRun({ courrant: 1 }));
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  expect(stderr).toMatch(message);
});

test('a closed pipe ends it quietly', async () => {
  const child = spawn(process.execPath, [bin, 'run', '-']);
  child.stdin.end(JSON.stringify({ ...SOD, cells: 50_000, endTime: 1e-6 }));
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect([status, stderr]).toEqual([0, '']);
});

test('serve gives out the site and nothing beside it', async () => {
  const child = spawn(process.execPath, [bin, 'serve', '--port', '0']);
  onTestFinished(() => void child.kill());
  const [, port] = /http:\/\/127\.0\.0\.1:(\d+)/.exec(await once(child.stdout, 'data'));
  const ask = async (path, headers = {}) => {
    const [response] = await once(get({ host: '127.0.0.1', port, path, headers }), 'response');
    return [response.statusCode, await text(response)];
  };
  for (const up of ['/../', '/%2e%2e/', '/..%2f', '/..%5c', '/%00', '/%', `/${folder}/`]) {
    expect(await ask(`${up}package.json`)).toEqual([404, '']);
  }
  expect(await ask('/', { range: 'bytes=5-2' })).toEqual([200, 'The app']);
  expect(cli(['serve', '--port', port])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--port/),
  });
});
