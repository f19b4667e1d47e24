import { expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';
import { withImportedData } from '../../../src/scenario/files/csv/import.ts';
import { readProfiles } from '../../../src/scenario/files/csv/read.ts';
import { writeCsv } from '../../../src/scenario/files/csv/write.ts';
import { inputsOf } from '../../../src/scenario/format/settings.ts';
import { refusal, SOD } from '../support.ts';

const read = (content) => readProfiles(content, { variables: inputsOf(SOD), domain: [0, 1] });
const plain = ({ x, fields }) => ({ x: [...x], rho: [...fields.rho], u: [...fields.u] });
const CLEAN = { x: [0.25, 0.75], rho: [1, 0.001], u: [-2.5, 3] };

test.each([
  'x,rho,u\n0.25,1,-2.5\n0.75,0.001,3',
  'x;rho;u\r\n0,25;1,000;-2,5\r\n0,75;0,001;3\r\n',
  'sep=;\n0,25;1;-2,5;\n0,75;0,001;3;',
  'x\trho\tu\n0,25\t1\t−2,5\n0,75\t1E-3\t3',
  '0,25 1 -2,5\n0,75 0,001 3',
  '"x","rho","u"\n"0,25","1","-2,5"\n"0,75","0,001","3"',
  '# x rho u\n2.500e-01 1.000e+00 -2.500e+00\n7.500e-01 1.000e-03 3.000e+00',
  '# x, u, rho\n0.25 -2.5 1\n0.75 3 0.001',
  '   0.25D+00  1.0D0-2.50\n   0.75D+00  1.0D-3 3.00',
  'Sod, 200 cells, t = 0.25\n\nX, Density (kg/m³), U [m/s]\n0.25, 1, -2.5\n\n,,\n0.75, 0.001, 3\n',
  'Results of 2026\n0.25,1,-2.5\n0.75,0.001,3',
  'x,rho,u\nm,kg/m3,m/s\n0.25,1,-2.5\n# a remark\n0.75,0.001,3',
  ',u,x,ρ,remark\n0,3,0.75,0.001,b\n1,-2.5,0.25,1,a',
  Buffer.from('\ufeffx\trho\tu\r\n0.25\t1\t-2.5\r\n0.75\t0.001\t3\r\n', 'utf16le'),
])('CSV %# gives the clean values', (content) => {
  expect(read(content).map(plain)).toEqual([CLEAN]);
});

test.each([
  ['x,rho\n0,1\n1,oops\n2,1', /^Line 3: rho is "oops"/],
  ['x,rho\n0,oops\n1,1\n2,1', /^Line 2: /],
  ['0,NaN\n1,1\n2,1', /^Line 1: rho is "NaN"/],
  [',1,2\n1,1,2', /^Line 1: x has no value/],
  ['x,rho\n0,1\n1,\n2,1', /^Line 3: rho has no value/],
  ['x,rho\n0,5,1\n1,5,1', /^Line 2: .*semicolons/],
  ['x;p\n0;100,000\n1;200,000', /^Line 2: "100,000" is ambiguous/],
  ['x;p\n0,5;100.000\n1,5;200.000', /^Line 2: "100.000" is ambiguous/],
  ['x;p\n0;1,000.5\n1;2,000', /^Line 3: "2,000" is ambiguous/],
  ['x;p\n0;1.000,5\n1;2.000', /^Line 3: "2.000" is ambiguous/],
  ['x,roh\n0,1\n1,1', /^Line 1: no column is named rho, u or p/],
  ['x,p (bar)\n0,1\n1,1', /^Line 1: .*in Pa/],
  ['x,rho\n0,1\n1,2\n0,3', /^Line 4: x = 0 has other values in line 2/],
  ['0,1,2,3,4\n1,1,2,3,4', /^Line 1: .*Name the columns/],
  ['hello', /no rows of numbers/],
])('CSV fault %# is named with its line', async (content, message) => {
  expect((await refusal(() => read(content))).message).toMatch(message);
});

test.each(['x,p\n0,"1,000.5"\n1,800.125', 'x;p\n0;1.000,5\n1;800,125'])(
  'a number with both marks shows which of them is the decimal one, %#',
  (content) => {
    expect([...read(content)[0].fields.p]).toEqual([1000.5, 800.125]);
  },
);

test('our own CSV reads back bit for bit, a profile for each run', () => {
  const rows = ['A, "1"', 'B'].flatMap((run) => [0.1, 1 / 3].map((x) => [run, x, x ** 9, -x]));
  const profiles = read(writeCsv(['run', 'x', 'rho', 'u'], rows));
  expect(profiles.map(({ label }) => label)).toEqual(['A, "1"', 'B']);
  expect(plain(profiles[1]).rho).toEqual([0.1 ** 9, (1 / 3) ** 9]);
});

test('text stays text in a spreadsheet, and numbers stay numbers', () => {
  expect(writeCsv(['=1+1', ' @a', 'a;-b'], [[-1, NaN, '+"']])).toBe(
    `'=1+1,' @a,"a;'-b"\n-1,,"'+"""\n`,
  );
});

test('imported data are interpolated, and the other variables keep their pieces', async () => {
  const [profile] = read('x,rho\n0,1\n0.5,2\n0.5,5\n1,5');
  const scenario = withImportedData({ ...SOD, cells: 4, snapshots: [0] }, profile);
  const [{ fields }] = (await solve(scenario)).runs[0].snapshots;
  expect(fields.rho).toEqual([1.25, 1.75, 5, 5]);
  [1, 1, 0.1, 0.1].forEach((p, cell) => expect(fields.p[cell]).toBeCloseTo(p, 14));
  expect(() => withImportedData({ ...SOD, domain: [0, 9] }, profile)).toThrow(/does not cover/);
});
