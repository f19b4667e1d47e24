import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readProfiles, readTable } from '../../../src/scenario/files/csv/read.ts';
import { writeCsv } from '../../../src/scenario/files/csv/write.ts';
import { variablesOf } from '../../../src/scenario/format/variables.ts';
import { SOD } from '../support.ts';

const SUBJECT = { variables: variablesOf(SOD), domain: [0, 3] as [number, number] };
const DATA = {
  x: [0.25, 0.75, 1.25, 1.75, 2.25, 2.75],
  rho: [4, 4, 4, 2.5, 1.5, 1.5],
  u: [0, 0, 0.5, -0.75, 0.25, 0],
  p: [9, 9, 7, 5.5, 3, 3],
};
const OTHERS = { i: [1, 2, 3, 4, 5, 6], k: [0, 1, 2, 3, 4, 5], w: [7, 7, 8, 8, 6, 6] };
const COLUMNS = { ...DATA, ...OTHERS };

/** A line for each point, with its values in the place of `{x}`, `{rho}` and so on. */
const lines = (template: string) =>
  DATA.x.map((_, row) => template.replace(/\{(\w+)\}/g, (_, key) => COLUMNS[key][row])).join('\n');
const ALL = lines('{x} {rho} {u} {p}');
const CSV = lines('{x},{rho},{u},{p}');
const read = (content, choice?) => readTable(content, SUBJECT, choice);
const plain = ({ x, fields }) =>
  Object.fromEntries(Object.entries({ x, ...fields }).map(([key, all]) => [key, [...(all as [])]]));

test.each([
  ['NumPy, names of its own', `# x_mid press dens vel\n${lines('{x} {p} {rho} {u}')}`],
  [
    'NumPy, a line for each variable',
    Object.values(DATA)
      .map((all) => all.join(' '))
      .join('\n'),
  ],
  ['NumPy, another name for x', `# r p u rho\n${lines('{x} {p} {u} {rho}')}`],
  ['NumPy, printed', `[${lines('[{x} {rho} {u} {p}]')}]`],
  ['Python, tuples', lines('(np.float64({x}), {rho}, {u}, {p})')],
  ['pandas, no names', `0,1,2,3\n${CSV}`],
  ['pandas, no names and an index', `,0,1,2,3\n${lines('{k},{x},{rho},{u},{p}')}`],
  [
    'pandas, printed',
    `   x  p  u  rho\n${lines('{k}  {x}  {p}  {u}  {rho}')}\n\n[6 rows x 4 columns]`,
  ],
  [
    'pandas, Markdown',
    `| x | rho | u | p |\n|--:|--:|--:|--:|\n${lines('| {x} | {rho} | {u} | {p} |')}`,
  ],
  ['MATLAB, no names', `Var1,Var2,Var3,Var4\n${CSV}`],
  ['MATLAB, with its timing', `x rho u p\n${ALL}\nElapsed time is 0.5 seconds.`],
  ['Octave', `# name: x\n# type: matrix\n# rows: 6\n# columns: 4\n${ALL}`],
  ['R, write.table', `"x" "p" "u" "rho"\n${lines('"{i}" {x} {p} {u} {rho}')}`],
  ['R, no names', `"V1" "V2" "V3" "V4"\n${lines('"{i}" {x} {rho} {u} {p}')}`],
  [
    'R, write.csv2',
    `"";"x";"rho";"u";"p"\n${lines('"{i}";{x};{rho};{u};{p}').replaceAll('.', ',')}`,
  ],
  ['Julia, no names', `x1,x2,x3,x4\n${CSV}`],
  ['Fortran, an index', lines('  {i}  {x}  {rho}  {u}  {p}')],
  ['Fortran, wrapped', ` x rho u p\n${lines(' {x} {rho} {u}\n {p}')}`],
  ['Fortran, a closing line', `${ALL}\n CPU time: 0.25 s`],
  ['gnuplot, numbered names', `# 1:x 2:p 3:u 4:rho\n${lines('{x} {p} {u} {rho}')}`],
  ['a word before the names', `# Columns: x p u rho\n${lines('{x} {p} {u} {rho}')}`],
  ['a title after the names', `# x p u rho\n# x from 0 to 3\n${lines('{x} {p} {u} {rho}')}`],
  ['a name of two words', `x  rho  mass flux  u  p\n${lines('{x} {rho} {w} {u} {p}')}`],
  ['a temperature', `x,rho,u,p,T\n${lines('{x},{rho},{u},{p},{w}')}`],
  ['conserved variables too', `x,rho,u,p,m,E\n${lines('{x},{rho},{u},{p},{w},{w}')}`],
  ['Excel, a total', `run,x,rho,u,p\n${lines('a,{x},{rho},{u},{p}')}\nTotal,9,17.5,0,36.5`],
  [
    'Excel, a row for each variable',
    Object.entries(DATA)
      .map((row) => row.flat().join(';'))
      .join('\n'),
  ],
  ['much text', `who,how,why,what,x,rho,u,p\n${lines('a,b,c,d,{x},{rho},{u},{p}')}`],
  ['LaTeX', `x & rho & u & p \\\\\n${lines('{x} & {rho} & {u} & {p} \\\\')}`],
  [
    'Tecplot',
    `TITLE = "a"\nVARIABLES = "X", "P", "U", "Rho"\nZONE T="a", I= 6\n${lines('{x} {p} {u} {rho}')}`,
  ],
  [
    'Tecplot, a line for each name',
    `VARIABLES = "X"\n"P"\n"U"\n"Rho"\nZONE I=6\n${lines('{x} {p} {u} {rho}')}`,
  ],
  [
    'Athena',
    `# [1]=i-zone [2]=x1 [3]=d [4]=V1 [5]=V2 [6]=P\n#\n${lines('{i} {x} {rho} {u} 0 {p}')}`,
  ],
  ['Athena++', `# i x1v rho press vel1 vel2\n${lines('{i} {x} {rho} {p} {u} 0')}`],
])('%s: the clean values', (_, content) => {
  expect(readProfiles(content, SUBJECT).map(plain)).toEqual([DATA]);
});

test.each([
  [`# x density mass flux pressure\n${ALL}`, /has 4 values, but line 1 names 5 columns. Write/],
  [`# x p\n${ALL}`, /has 4 values, but line 1 names 2 columns\.$/],
  [`# rho u p\n${lines('{rho} {u} {p}')}`, /no column is named x/],
  [lines('{rho} {u} {p}'), /the first is not x, since it stays at 4/],
  [`Ort;Dichte (g/cm3)\n${lines('{x};{rho}')}`, /not in SI units/],
  [lines('{p}'), /only one column/],
  [`${lines('{i} {rho}')}\n7 1`, /seems to count the rows/],
  [`6 mx\n0.0 xlow\n0.5 dx\n\n${lines('{rho} {u} {p}')}`, /no column is x, since Clawpack/],
  [`VARIABLES = x p\nZONE I=2, DATAPACKING=BLOCK\n0 1\n2 3`, /BLOCK/],
  [`   1.0e+05 *\n\n${ALL}`, /without the factor/],
  [`x rho u p\n${ALL}\nstep rejected\n${ALL}`, /^Line 8: expected a row of numbers/],
  [`# x rho\n${lines('{x} {rho}')}\n\n# x p\n${lines('{x} {p}')}`, /^Line 9: names other columns/],
  [Buffer.from('PK\x03\x04\x14\0\xc3\xa9\xff', 'latin1'), /spreadsheet.*as CSV/],
  [Buffer.from('\x93NUMPY\x01\0', 'latin1'), /NumPy.*savetxt/],
])('fault %# is given its true cause', (content, cause) => {
  expect(read(content)).toMatchObject({ profiles: [], problem: expect.stringMatching(cause) });
});

test.each([
  ['# N = 2\n0.75 1\n2.75 2\n\n\n# N = 6\n', ['N = 2', 'N = 6']],
  ['VARIABLES = x rho\nZONE I=2\n0.75 1\n2.75 2\nZONE I=6\n', ['ZONE I=2', 'ZONE I=6']],
  ['0 1\n1.1 1\n2 1\n3 2\n', ['From line 1', 'From line 5']],
])('blocks in which x starts again are profiles, %#', (first, labels) => {
  const profiles = readProfiles(first + lines('{x} {rho}'), SUBJECT);
  expect(profiles.map(({ label }) => label)).toEqual(labels);
  expect(plain(profiles[1])).toEqual({ x: DATA.x, rho: DATA.rho });
});

test('a T is the time only if there is a profile at each', () => {
  const { profiles } = read(`T,X,RHO\n${lines('1,{x},{rho}')}\n${lines('2,{x},{rho}')}`);
  expect(profiles.map(({ label }) => label)).toEqual(['t = 1', 't = 2']);
  expect(read(`x,rho,T\n${lines('{x},{rho},{w}')}`).profiles[0].notes).toEqual(['Left out: T.']);
});

test('labels that look the same are one run', () => {
  expect(read('run,x,rho\nmy run,0,1\nmy\u00a0run,1,1').profiles).toHaveLength(1);
});

test('the user is asked only about a guess, and may choose any columns', () => {
  expect(read(`x,rho,u,p\n${CSV}`).needsChoice).toBe(false);
  expect(read(CSV).needsChoice).toBe(true);
  const content = lines('{p} {w} {rho} {u}');
  expect(read(content).preview?.rows[0]).toEqual(['9', '7', '4', '0']);
  // The six rows are the cells of width 1/2 that fill the domain.
  const { profiles } = read(content, { roles: ['p', undefined, 'rho', 'u'] });
  expect(profiles.map(plain)).toEqual([DATA]);
});

test('a faulty first row is not dropped in silence when the columns are chosen', () => {
  const content = `x,rho,u,p\n0,oops,-,-\n${CSV}`;
  expect(read(content).problem).toMatch(/^Line 2: expected a row of numbers/);
  const [{ notes }] = read(content, { roles: ['x', 'rho', 'u', 'p'] }).profiles;
  expect(notes).toEqual(['Line 2 was skipped.']);
});

test('our own output reads back under any label', () => {
  const label = fc.string({ unit: fc.constantFrom(...'aT1 ,;"\n\t#%!/[(|&') });
  fc.assert(
    fc.property(label, (text) => {
      const rows = DATA.x.map((x, row) => [text, x, DATA.rho[row]]);
      const profiles = readProfiles(writeCsv(['run', 'x', 'rho'], rows), SUBJECT);
      expect(profiles.map(plain)).toEqual([{ x: DATA.x, rho: DATA.rho }]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
