import { describe, expect, it } from 'vitest';
import { boundariesOf, engineStep, LAWS, randomStep, schemesOf } from '../oracle/cases.ts';
import { extend, hllcFan, speedBounds } from '../oracle/literal-step.ts';
import { minus, plus, relativeGap, sum, times } from '../oracle/vectors.ts';

/** ½(F_L + F_R) − ½·Q·ΔU, where Q has the eigenvalues ω(λ). */
const viscous = (omega) => (law, left, right, ratio) => {
  const { speeds, split } = law.roe(left, right);
  const parts = split(minus(right, left)).map((part, p) => times(omega(speeds[p], ratio), part));
  return times(1 / 2, minus(plus(law.flux(left), law.flux(right)), sum(parts)));
};

function hll(law, left, right) {
  const bounds = speedBounds(law, {}, left, right, 0);
  const [SL, SR] = [Math.min(0, bounds[0]), Math.max(0, bounds[1])];
  const terms = [
    times(SR, law.flux(left)),
    times(-SL, law.flux(right)),
    times(SL * SR, minus(right, left)),
  ];
  return SL === SR ? law.flux(left) : times(1 / (SR - SL), sum(terms));
}

function hllc(law, left, right) {
  const { speeds, states } = hllcFan(law, left, right, speedBounds(law, {}, left, right, 0));
  return speeds[1] > 0
    ? plus(law.flux(left), times(Math.min(0, speeds[0]), minus(states[1], left)))
    : plus(law.flux(right), times(Math.max(0, speeds[2]), minus(states[2], right)));
}

const harten = (speed, ratio) => {
  const c = Math.abs(speed * ratio);
  return (c < 0.5 ? c * c + 0.25 : c) / ratio;
};

const CLASSICS = [
  ['Roe', { type: 'roe' }, viscous(Math.abs)],
  ['Roe with Harten’s fix', { type: 'roe', harten: 0.5 }, viscous(harten)],
  ['Lax–Friedrichs', { type: 'lxf' }, viscous((_, ratio) => 1 / ratio)],
  ['Lax–Wendroff', { type: 'roe', limiter: 'central' }, viscous((a, ratio) => a * a * ratio)],
  ['Godunov', { type: 'godunov' }, (law, left, right) => law.godunov(left, right)(0)],
  ['HLL', { type: 'hll' }, hll],
  ['HLLC', { type: 'hllc' }, hllc],
];

function inFluxForm({ law, states, boundary, ratio }, flux) {
  const U = extend(law, states, boundary);
  const F = (face) => flux(law, U(face - 1), U(face), ratio);
  return states.map((state, j) => minus(state, times(ratio, minus(F(j + 1), F(j)))));
}

const conservative = Object.entries(LAWS).filter(([, law]) => law.flux);

describe.each(conservative)('at C ≤ 1, for %s', (_, law) => {
  const offered = CLASSICS.filter(([, { type }]) => schemesOf(law).some((it) => it.type === type));

  it.each(offered)('the scheme is classical %s', async (_, scheme, flux) => {
    for (const sides of boundariesOf(law)) {
      for (const courant of [0.3, 0.9]) {
        const step = randomStep(law, scheme, sides, courant, 40);
        const gap = relativeGap(await engineStep(step), inFluxForm(step, flux));
        expect(gap, `${sides}, C = ${courant}`).toBeLessThan(1e-13);
      }
    }
  });

  it('the classical scheme stays Roe’s three-point one beyond the limit', async () => {
    const step = randomStep(law, { type: 'classical' }, ['periodic', 'periodic'], 1.7, 40);
    const gap = relativeGap(await engineStep(step), inFluxForm(step, viscous(Math.abs)));
    expect(gap).toBeLessThan(1e-13);
  });
});

describe('LTS-LxF', () => {
  it.each(conservative)('is eq. (3.22) of Lindqvist et al. for %s', async (_, law) => {
    const step = randomStep(law, { type: 'lxf' }, ['periodic', 'periodic'], 6.2, 40);
    const [U, k] = [extend(law, step.states, step.boundary), 7];
    const expected = step.states.map((_, j) =>
      minus(
        times(1 / 2, plus(U(j - k), U(j + k))),
        times(step.ratio / (2 * k), minus(law.flux(U(j + k)), law.flux(U(j - k)))),
      ),
    );
    expect(relativeGap(await engineStep(step), expected)).toBeLessThan(1e-13);
  });
});
