/** The lemmas and propositions of Lindqvist et al., LTS TVD schemes, §2 and §3. */
import { sum } from '../../checking/measures.ts';
import type { PrintedTable } from '../../checking/printed-table.ts';
import { FAMILIES, MOVING_SOD } from './gas-jump.ts';
import {
  agreement,
  CELLS,
  type Claim,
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
import {
  C,
  COMPOUND,
  FAN,
  givenUp,
  keepsVariation,
  LINEAR,
  row,
  rows,
  type ScalarJump,
  type Scheme,
  statesWithin,
  tilted,
} from './scalar-jump.ts';

const [ROE, GODUNOV, LXF] = ['roe', 'godunov', 'lxf'].map((type): Scheme => ({ type }));
/** TVD schemes that are not Lax–Friedrichs, on its stencil. */
const WITHIN: Scheme[] = [
  ROE,
  GODUNOV,
  { type: 'hll' },
  { type: 'roe-lxf', beta: 0.6 },
  { type: 'cd', width: 0.25 },
];
const NOT_TVD: Scheme[] = [
  { type: 'cd', width: 2, order: 2 },
  { type: 'lxf', width: 1 },
  { type: 'classical' },
];
const MIXED = [...WITHIN, LXF, ...NOT_TVD];

/** ℳ of `tilted`, (2.32); or for Roe's scheme over the two sides alone, (3.38b). */
function extreme(jump: ScalarJump, i: number, scheme = GODUNOV): number {
  const states = [...jump.sides, ...(scheme === GODUNOV ? statesWithin(jump, i) : [])];
  const values = states.map((u) => tilted(jump, i, u));
  return jump.sides[0] < jump.sides[1] ? Math.min(...values) : Math.max(...values);
}

/** (2.43) and (3.38a), of whose sums one jump leaves one term. */
function fluxClaim(jump: ScalarJump, scheme: Scheme): Claim {
  const [left, right] = jump.sides;
  return equality(({ result }, face) => [
    tilted(jump, 0, left) + fluxExcess(result.fields.u, jump.sides, face),
    extreme(jump, face, scheme) + face * (face < 0 ? left : right),
  ]);
}

/** (2.45). */
function godunovQ(jump: ScalarJump, i: number): number {
  const [left, right] = jump.sides.map((u) => tilted(jump, -i, u));
  const ends = i === 0 ? left + right : 2 * (i < 0 ? right : left);
  return (ends - 2 * extreme(jump, -i)) / (jump.sides[1] - jump.sides[0]);
}

/** (3.23). */
function laxFriedrichsQ({ c, report: { stencil: k } }: Examined, i: number): number {
  return (Math.max(0, k - Math.abs(i)) / k) * (k - Math.sign(i) * c);
}

const inside = ({ report }: Examined): number[] =>
  CELLS.filter((i) => Math.abs(i) < report.stencil);

/** The left-hand sides of (3.2). */
function splittingConditions({ A }: Examined): number[] {
  return CELLS.map((cell) => A(cell - 1) - A(cell) + Number(cell === 0));
}

/** The variance of the solver's step about c, which for a linear flux is the bracket of (2.16). */
function varianceOfStep(jump: ScalarJump, run: Examined): number {
  const landed = (face: number): number =>
    givenUp(jump, run, face - 1) - givenUp(jump, run, face) + Number(face === 0);
  return sum(CELLS.slice(1).map((face) => face ** 2 * landed(face))) - run.c ** 2;
}

const METHOD = `Each row takes one step on one jump, at C = ${C} unless it says otherwise. A, Q and D are those of the Scheme view, with A in units of Δx/Δt.`;

const COEFFICIENTS: PrintedTable = {
  id: 'tvd-coefficients',
  paper: 'tvd',
  place: '§2',
  title: 'The coefficients, and Godunov’s in closed form',
  method: `${METHOD} We read (2.10) and (2.11) with the minus sign that (2.4) gives them.`,
  rows: [
    row(
      'Proposition 1: one step gives A',
      FAN,
      MIXED,
      equality((run, cell) => [run.A(cell), givenUp(FAN, run, cell)]),
    ),
    row(
      'Proposition 2: one step gives Q',
      FAN,
      MIXED,
      equality((run, cell) => [splittingFromQ(run, cell), givenUp(FAN, run, cell)]),
    ),
    row(
      'Proposition 3: A from Q',
      COMPOUND,
      MIXED,
      equality((run, cell) => [run.A(cell), splittingFromQ(run, cell)]),
    ),
    row(
      'Lemma 1: D is the second moment of a step',
      LINEAR,
      MIXED,
      equality((run) => [run.D, varianceOfStep(LINEAR, run)]),
    ),
    row(
      'Proposition 4: D = ΣQ − c²',
      LINEAR,
      MIXED,
      equality(({ D, Q, c }) => [D, sum(CELLS.map(Q)) - c * c]),
    ),
    ...rows('Lemma 2: Godunov’s step', [GODUNOV], (jump) =>
      equality(({ result }, cell) => [
        result.fields.u[CELLS.indexOf(cell)],
        extreme(jump, cell) - extreme(jump, cell + 1),
      ]),
    ),
    ...rows('Lemma 3: Godunov’s A', [GODUNOV], (jump) =>
      equality(({ A }, cell) => [
        A(cell) * (jump.sides[1] - jump.sides[0]),
        extreme(jump, cell + 1) - extreme(jump, cell) + jump.sides[Number(cell >= 0)],
      ]),
    ),
    ...rows('Proposition 5: Godunov’s flux', [GODUNOV], (jump) => fluxClaim(jump, GODUNOV)),
    ...rows('Proposition 6: Godunov’s Q', [GODUNOV], (jump) =>
      equality(({ Q }, i) => [Q(i), godunovQ(jump, i)]),
    ),
  ],
};

const BOUNDS: PrintedTable = {
  id: 'tvd-bounds',
  paper: 'tvd',
  place: '§3',
  title: 'The TVD conditions, and the schemes at their two ends',
  method: `${METHOD} A condition is tried on schemes that meet it and on some that do not, against the screen’s verdict and the total variation after the step. A margin is the greater side of an inequality less the smaller; Theorem 1 is strict for |i| < k, beyond which every Q is zero.`,
  rows: [
    row(
      'Lemma 4: |c| ≤ Q ≤ 1 on three points, at C = 0.8',
      LINEAR,
      [ROE, LXF, { type: 'roe', harten: 0.9 }, { type: 'roe', limiter: 'central' }],
      tvdJustIf(
        ({ c, Q }) => [Q(0) - Math.abs(c), 1 - Q(0)],
        (run) => keepsVariation(LINEAR, run),
      ),
      0.8,
    ),
    row(
      'Lemma 5: the conditions on A',
      FAN,
      MIXED,
      tvdJustIf(splittingConditions, (run) => keepsVariation(FAN, run)),
    ),
    row(
      'Proposition 7: the conditions on Q',
      FAN,
      MIXED,
      tvdJustIf(viscosityConditions, (run) => keepsVariation(FAN, run)),
    ),
    ...rows('Lemma 6: the upper bounds on Q', [...WITHIN, LXF], () =>
      inequality((runs) =>
        runs.flatMap((run) => inside(run).map((i) => laxFriedrichsQ(run, i) - run.Q(i))),
      ),
    ),
    ...rows('Lemma 7: the lower bounds on Q', [...WITHIN, LXF], () =>
      inequality((runs) => runs.flatMap(({ c, Q }) => CELLS.map((i) => Q(i) - roeQ(c, i)))),
    ),
    ...rows('Proposition 8: Lax–Friedrichs has the greatest D', [LXF, ...WITHIN], () =>
      strictInequality(([widest, ...others]) => others.map(({ D }) => widest.D - D)),
    ),
    ...rows('Proposition 10: Roe has the least D', [...WITHIN, LXF], () =>
      inequality(([roe, ...others]) => others.map(({ D }) => D - roe.D)),
    ),
    ...rows('Theorem 1: every other Q is below Lax–Friedrichs’', [LXF, ...WITHIN], () =>
      strictInequality(([widest, ...others]) =>
        others.flatMap(({ Q }) => inside(widest).map((i) => widest.Q(i) - Q(i))),
      ),
    ),
    ...rows('Proposition 12: Godunov’s Q is at least Roe’s', [GODUNOV, ROE], () =>
      inequality(([godunov, roe]) => CELLS.map((i) => godunov.Q(i) - roe.Q(i))),
    ),
    ...rows('Proposition 12: they are equal unless c(u) = −i in the jump', [GODUNOV], (jump) =>
      agreement(({ c, Q }) =>
        CELLS.filter((i) => statesWithin(jump, -i).length === 0).map((i) => [Q(i), roeQ(c, i)]),
      ),
    ),
    row(
      'Lemma 8: Lax–Friedrichs’ Q',
      FAN,
      [LXF],
      equality((run, i) => [run.Q(i), laxFriedrichsQ(run, i)]),
    ),
    jumpRow(
      'Proposition 9: Roe’s A in each family of a gas, at C = 4.6',
      MOVING_SOD.scenario([ROE]),
      [equality(({ A, family }, cell) => [A(cell), roeA(MOVING_SOD.roe[family], cell)])],
      FAMILIES,
    ),
    row(
      'Lemma 9: Roe’s A',
      FAN,
      [ROE],
      equality(({ c, A }, cell) => [A(cell), roeA(c, cell)]),
    ),
    row(
      'Lemma 9: Roe’s Q',
      FAN,
      [ROE],
      equality(({ c, Q }, i) => [Q(i), roeQ(c, i)]),
    ),
    ...rows('Proposition 11: Roe’s flux', [ROE], (jump) => fluxClaim(jump, ROE)),
    row(
      '(3.37): Roe’s Q is Lax–Friedrichs’ at c = k = 4',
      LINEAR,
      [ROE, LXF],
      equality(({ Q }, i) => [Q(i), roeQ(4, i)]),
      4,
    ),
    row(
      '(3.45): Roe’s D, along its whole curve',
      FAN,
      [ROE],
      agreement(({ report: { diffusion } }) =>
        diffusion.x.map((c, i) => [diffusion.y[i], roeD(c)]),
      ),
    ),
  ],
};

export const TVD_PROPOSITIONS: readonly PrintedTable[] = [COEFFICIENTS, BOUNDS];
