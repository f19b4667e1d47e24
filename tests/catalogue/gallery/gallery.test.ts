import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BOX, pathsOf } from '../../../src/catalogue/gallery/paths.ts';
import { pictureOf } from '../../../src/catalogue/gallery/picture.ts';
import { searchPresets } from '../../../src/catalogue/gallery/search.ts';
import { SHELVES, STARTERS, VARIANTS, variantsOf } from '../../../src/catalogue/gallery/shelves.ts';
import { TOPICS } from '../../../src/catalogue/gallery/topics.ts';
import { findPreset, PRESETS } from '../../../src/catalogue/presets/index.ts';

const idsOf = (presets) => presets.map(({ id }) => id);
const found = (query) => idsOf(searchPresets(query));
const ofModels = (...types) =>
  PRESETS.filter(({ scenario }) => types.includes(scenario.model.type));

test('the gallery names only presets that exist', () => {
  const named = [STARTERS, Object.entries(VARIANTS), Object.values(TOPICS)].flat(3);
  expect(named.filter((id) => !findPreset(id))).toEqual([]);
});

test('every preset is shelved once, in its own group', () => {
  for (const { name, parents } of SHELVES) {
    const shelved = idsOf([...parents, ...parents.flatMap(variantsOf)]);
    expect(shelved.sort()).toEqual(idsOf(PRESETS.filter(({ group }) => group === name)).sort());
  }
});

describe('search', () => {
  test.each([
    ['entropy', ['transonic', 'sod', 'square-pulse', 'traffic-light'], ['sine', 'toro-3']],
    ['CFL', idsOf(PRESETS.filter((p) => p.scenario.runs.some((run) => run.courant > 1))), []],
    ['shallow water', idsOf(ofModels('shallow-water')), ['faucet']],
    ['volume fractions', idsOf(ofModels('two-fluid', 'mixture', 'co2', 'two-pressure')), ['sod']],
    ['burgers', idsOf(ofModels('burgers')), ['sod']],
    ['CO2 hllc', ['co2-pipeline'], ['sod']],
    ['depressurization', ['mixture-depressurisation'], ['sod']],
    ['limiter', ['square-wave', 'two-pressure-limiters'], ['transonic']],
  ])('for "%s"', (query, wanted, unwanted) => {
    expect(found(query)).toEqual(expect.arrayContaining(wanted));
    expect(found(query).filter((id) => unwanted.includes(id))).toEqual([]);
  });

  test('puts a case first for its own title, typed plainly', () => {
    for (const { id, scenario } of PRESETS) expect(found(scenario.title)[0]).toBe(id);
    expect(found('shu-osher')[0]).toBe('shu-osher');
    expect(found("leveque's double")[0]).toBe('double-riemann');
    expect(found('shallow water')[0]).toBe('dam-break');
  });

  test('finds nothing for nonsense', () => {
    for (const query of ['zebra', '(*', 'sod zebra']) expect(found(query)).toEqual([]);
  });
});

/** A path's height over a share of the box's width, as a share of the box's height. */
function heightOf(path, share) {
  const numbers = path.slice(1).split(' ').map(Number);
  const x = share * BOX.width;
  const at = numbers.findIndex((value, i) => i > 0 && i % 2 === 0 && value >= x);
  const [x0, y0, x1, y1] = numbers.slice(at - 2);
  return 1 - (y0 + ((y1 - y0) * (x - x0)) / (x1 - x0)) / BOX.height;
}

describe('a picture', () => {
  test('of Sod’s tube has Toro’s densities on the two sides of the contact', async () => {
    const { runs, exact } = await pictureOf(findPreset('sod'));
    expect(runs).toHaveLength(2);
    for (const path of [exact, ...runs]) {
      expect(0.125 + 0.875 * heightOf(path, 0.6)).toBeCloseTo(0.42632, 1.7);
      expect(0.125 + 0.875 * heightOf(path, 0.85)).toBeCloseTo(0.26557, 1.7);
    }
  });

  test('leaves out a run that breaks down', async () => {
    const { runs } = await pictureOf(findPreset('toro-2'));
    expect(runs.map((path) => path !== '')).toEqual([true, true, false]);
  });

  test('is of the probe where the case opens on its history', async () => {
    const [path] = (await pictureOf(findPreset('mixture-depressurisation'))).runs;
    // The pipe is at rest until the pulse comes.
    expect(heightOf(path, 0.01)).toBeGreaterThan(0.95);
    expect(heightOf(path, 0.55)).toBeLessThan(0.6);
  });

  test('keeps the corners of any curve', () => {
    const heights = fc.array(fc.integer({ min: 0, max: 10 }), { minLength: 19, maxLength: 19 });
    fc.assert(
      fc.property(heights, (inner) => {
        const y = [0, ...inner, 10];
        const [path] = pathsOf([{ x: [...y.keys()], y }]);
        y.forEach((value, i) => expect(heightOf(path, i / 20)).toBeCloseTo(value / 10, 1));
      }),
      { seed: 1 },
    );
  });
});
