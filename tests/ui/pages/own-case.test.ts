import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PAPERS } from '../../../src/catalogue/sources/citations.ts';
import { worksFor } from '../../../src/catalogue/sources/works.ts';
import { isWithin } from '../../../src/numerics/core/description.ts';
import { SCHEMES } from '../../../src/numerics/models/index.ts';
import { differences, onSample, sampleOf } from '../../../src/scenario/studies/distances.ts';
import { fileName } from '../../../src/ui/kit/download.ts';
import { readEntry } from '../../../src/ui/pages/cases/storage.ts';
import { bibtex } from '../../../src/ui/pages/export/bibtex.ts';
import { type Grip, snapped } from '../../../src/ui/views/solution/grips.ts';

const curves = (x: number[], u: number[]) => ({
  x: Float64Array.from(x),
  fields: { u: Float64Array.from(u) },
});

function against(theirs, ours) {
  const sample = sampleOf(theirs, [0, 1]);
  return differences(sample, onSample(ours, sample)).u;
}

describe('the error of a user’s results', () => {
  test('is zero for our own values, though x is printed with few digits', () => {
    const ours = curves([1 / 6, 1 / 2, 5 / 6], [1, 100, 2]);
    expect(against(curves([0.167, 0.5, 0.833], [1, 100, 2]), ours)).toEqual({ l1: 0, largest: 0 });
  });

  test('is taken against cell averages on a coarser grid', () => {
    const ours = curves([0.125, 0.375, 0.625, 0.875], [1, 3, 5, 9]);
    expect(against(curves([0.25, 0.75], [2, 6]), ours)).toEqual({ l1: 0.5, largest: 1 });
  });

  test('is the trapezoidal rule on uneven nodes, without the ghost points', () => {
    const theirs = curves([-0.25, 0, 0.25, 1, 1.5], [99, 0, 0.25, 1, 99]);
    expect(against(theirs, curves([0.25, 0.75], [0, 0]))).toEqual({ l1: 0.5, largest: 1 });
  });
});

describe('a dragged value', () => {
  const grip = (value: number, valid: Grip['valid']) =>
    ({ value, valid, axis: { range: [0, 1] } }) as Grip;

  test('is round, and stops short of a limit that it may not take', () => {
    expect(snapped(grip(0.125, { above: 0 }), 0.2987)).toBe(0.3);
    expect(snapped(grip(0.125, { above: 0 }), -5)).toBe(0.01);
    expect(snapped(grip(0.125, { min: 0, max: 1 }), 5)).toBe(1);
    expect(snapped(grip(1e-6, { above: 0 }), -5)).toBe(1e-6);
  });

  test('is always valid', () => {
    const number = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const property = fc.property(number(-1, 1), number(1e-6, 1), number(-9, 9), (at, room, to) => {
      const valid = { above: at - room, below: at + room };
      return isWithin(snapped(grip(at, valid), to), valid);
    });
    fc.assert(property, { seed: 1 });
  });
});

test('whatever is in storage is read as a fault, and kept', () => {
  const entry = fc.record({
    version: fc.constant(1),
    saved: fc.constant('2026'),
    scenario: fc.jsonValue(),
  });
  const texts = fc.oneof(fc.string(), fc.json(), entry.map(JSON.stringify));
  const property = fc.property(texts, (text) => {
    expect(readEntry('key', text)).toMatchObject({ text, fault: expect.any(String) });
  });
  fc.assert(property, { seed: 1 });
});

describe('citations', () => {
  const worksOf = (type: string) => worksFor({ model: { type: 'euler' } }, [{ scheme: { type } }]);

  test.each(SCHEMES)('$name cites the author that its description names', ({ type, source }) => {
    expect(source).toContain(worksOf(type)[0].authors[0].split(' ').at(-1));
  });

  test('BibTeX is plain ASCII, with a key for each work', () => {
    const works = new Set([...PAPERS, ...SCHEMES.flatMap(({ type }) => worksOf(type))]);
    const entries = [...works].map(bibtex);
    expect(entries.join()).toMatch(/^[\n -~]+$/);
    expect(new Set(entries.map((entry) => entry.split(/[{,]/)[1])).size).toBe(works.size);
    expect(entries.join()).toContain('Tore Fl{\\aa}tten and Bernhard M{\\"u}ller');
  });
});

test('a title becomes a harmless file name', () => {
  expect(fileName('../CO₂: a "pipe"?', 'svg')).toBe('co2-a-pipe.svg');
  expect(fileName('***', 'csv')).toBe('case.csv');
});
