/** The lemma and the propositions of Prebeg et al., LTS HLL and HLLC schemes, §3 to §5. */
import { sum } from '../../checking/measures.ts';
import type { PrintedTable } from '../../checking/printed-table.ts';
import { energy, FAMILIES, type Gas, gasJump, MOVING_SOD } from './gas-jump.ts';
import {
  agreement,
  CELLS,
  equality,
  type Examined,
  fluxExcess,
  inequality,
  jumpRow,
  roeA,
  roeD,
  roeQ,
  splittingFromQ,
  strictInequality,
  tvdJustIf,
  viscosityConditions,
} from './one-jump.ts';

const HLL = MOVING_SOD.scenario([{ type: 'hll' }]);

/** u + a is 2 on both sides, and more at Roe's average, so that Davis' S_R falls short. */
const OUTRUN = gasJump({ rho: 1.4, u: 1, p: 1 }, { rho: 1.4, u: 0, p: 4 }, 3.4);
/** So weak that its speeds are u ± a, as (5.15) has them. Its Mach number is 1/3, as in (5.11). */
const CONTACT = gasJump({ rho: 1.4, u: 1 / 3, p: 1 }, { rho: 1.4014, u: 1 / 3, p: 1 }, 10);

/** (3.21), (3.27) and (5.10) all weigh Roe's formula at the two speeds, here in a longer or shorter step. */
function weighed(family: number, roe: (c: number) => number, scale = 1): number {
  const c = scale * MOVING_SOD.roe[family];
  const [left, right] = MOVING_SOD.einfeldt.map((bound) => scale * bound);
  return ((c - left) * roe(right) + (right - c) * roe(left)) / (right - left);
}

/** (5.10), at a point of a family's curve. */
function hllD(family: number, c: number): number {
  const scale = c / MOVING_SOD.roe[family];
  const [left, right] = MOVING_SOD.einfeldt.map((bound) => scale * bound);
  return weighed(family, roeD, scale) + (c - left) * (right - c);
}

const conserved = (gas: Gas): number[] => [gas.rho, gas.rho * gas.u, energy(gas)];

/** HLLC's four states, (4.5), and the Courant numbers of the waves between them, (4.6). */
function hllcFan(): { states: number[][]; courants: number[] } {
  const { left, right, einfeldt, ratio } = MOVING_SOD;
  const speeds = einfeldt.map((c) => c / ratio);
  const [massL, massR] = [left, right].map(({ rho, u }, side) => rho * (speeds[side] - u));
  const contact = (right.p - left.p + massL * left.u - massR * right.u) / (massL - massR);
  const stars = [left, right].map((gas, side) => {
    const mass = gas.rho * (speeds[side] - gas.u);
    const specific = energy(gas) / gas.rho + (contact - gas.u) * (contact + gas.p / mass);
    return [1, contact, specific].map((row) => (row * mass) / (speeds[side] - contact));
  });
  return {
    states: [conserved(left), ...stars, conserved(right)],
    courants: [einfeldt[0], contact * ratio, einfeldt[1]],
  };
}

/** The solver's fluxes beside (4.7)–(4.11), both less F_L, and times Δt/Δx. */
function hllcFluxes({ result: { fields } }: Examined): [number, number][] {
  const { left, right, ratio } = MOVING_SOD;
  const { states, courants } = hllcFan();
  const cells = fields.rho.map((rho, j) => conserved({ rho, u: fields.u[j], p: fields.p[j] }));
  const [fluxL, fluxR] = [left, right].map((gas) => [
    gas.rho * gas.u,
    gas.rho * gas.u ** 2 + gas.p,
    gas.u * (energy(gas) + gas.p),
  ]);
  return [0, 1, 2].flatMap((k) =>
    CELLS.map((face): [number, number] => {
      const terms = courants.map((c, wave) => {
        const jump = states[wave + 1][k] - states[wave][k];
        return face > 0 ? -Math.max(c - face, 0) * jump : Math.min(c - face, 0) * jump;
      });
      const values = cells.map((cell) => cell[k]);
      return [
        fluxExcess(values, [states[0][k], states[3][k]], face),
        sum(terms) + (face > 0 ? ratio * (fluxR[k] - fluxL[k]) : 0),
      ];
    }),
  );
}

export const HLL_PROPOSITIONS: PrintedTable = {
  id: 'hll-propositions',
  paper: 'hll',
  place: '§3 to §5',
  title: 'The coefficients, the TVD condition and the diffusion',
  method:
    'Each row takes one step on one jump in a gas: Sod’s states moving at 0.5, at C = 4.6 with Einfeldt’s speeds, unless it says otherwise. A, Q and D are those of the Scheme view, for each family, with A and Q in units of Δx/Δt. A margin is the greater side of an inequality less the smaller. In (4.5) the first factor multiplies all three rows, and (5.10) has the ceilings of the TVD paper’s (3.45).',
  rows: [
    jumpRow(
      'Proposition 3.1: HLL’s Q',
      HLL,
      [equality(({ Q, family }, i) => [Q(i), weighed(family, (c) => roeQ(c, i))])],
      FAMILIES,
    ),
    jumpRow(
      'Proposition 3.2: HLL’s A',
      HLL,
      [equality(({ A, family }, cell) => [A(cell), weighed(family, (c) => roeA(c, cell))])],
      FAMILIES,
    ),
    jumpRow(
      'Proposition 3.3: the two forms are one',
      HLL,
      [equality((run, cell) => [run.A(cell), splittingFromQ(run, cell)])],
      FAMILIES,
    ),
    jumpRow('Proposition 4.1: HLLC’s flux', MOVING_SOD.scenario([{ type: 'hllc' }]), [
      agreement(hllcFluxes),
    ]),
    jumpRow(
      '(5.10): HLL’s D, along its whole curve',
      HLL,
      [
        agreement(({ family, report: { diffusion } }) =>
          diffusion.x.map((c, i) => [diffusion.y[i], hllD(family, c)]),
        ),
      ],
      FAMILIES,
    ),
    jumpRow(
      'Lemma 5.1 and (5.3): on a jump whose Roe speed outruns Davis’ speeds, but not Einfeldt’s',
      OUTRUN.scenario([{ type: 'hll', speeds: 'davis' }, { type: 'hll' }]),
      [tvdJustIf(viscosityConditions, ({ report }) => !report.outrunsSolver)],
      [2],
    ),
    jumpRow(
      'Proposition 5.2: HLL meets (5.2), also widened',
      MOVING_SOD.scenario([0, 0.3, 1].map((widen) => ({ type: 'hll', widen }))),
      [inequality((runs) => runs.flatMap(viscosityConditions))],
      FAMILIES,
    ),
    jumpRow(
      'Proposition 5.3: a subsonic contact’s D rises with the step, up to C = 12',
      CONTACT.scenario([{ type: 'hll' }]),
      [
        strictInequality(([{ report }]) =>
          report.sweeps[1]
            .slice(1)
            .map(({ diffusion }, i) => diffusion - report.sweeps[1][i].diffusion),
        ),
      ],
      [1],
    ),
    jumpRow(
      '§5.2: that D is always above Roe’s',
      CONTACT.scenario([{ type: 'hll' }]),
      [
        strictInequality(([{ report }]) =>
          report.sweeps[1].map(({ diffusion, roe }) => diffusion - roe),
        ),
      ],
      [1],
    ),
  ],
};
