import type { RunResult } from '../../../scenario/format/result.ts';
import type { Run } from '../../../scenario/format/types.ts';
import {
  EXPANSION_TUBE,
  FORCE,
  GAUSS_CURVE,
  MOVING_DISCONTINUITY,
  MUSCL,
  SEPARATION,
  SHOCK_TUBE,
} from '../../presets/co2.ts';
import type { BareScenario } from '../../presets/problems.ts';
import { error, errorOf, order, valueAt } from '../checking/measures.ts';
import type { Check, Row, PrintedTable, Target } from '../checking/printed-table.ts';
import { CO2_PROPERTIES } from './co2-properties.ts';

const paper = 'co2';

function slowRow(label: string, problem: BareScenario, run: Run, checks: Check[]): Row {
  return { label, scenario: { ...problem, runs: [run] }, slow: true, checks };
}

/** A grid, the printed error on it, and the printed order from the grid before. */
type Entry = [cells: number, error: number, order?: number];

function gaussRows(equations: 4 | 5, scheme: Run, entries: Entry[]): Row[] {
  const relative = equations === 4 ? 0.0005 : 0.003;
  return entries.map(([cells, value, printedOrder]) => {
    const grids = printedOrder ? [cells / 2, cells] : [cells];
    const checks: Check[] = [
      {
        quantity: 'L1 error of gas fraction (m)',
        printed: { value, relative },
        measure: error('alphaG', grids.length - 1),
      },
    ];
    if (printedOrder) {
      const measure = order((run) => errorOf(run, 'alphaG'), 0);
      checks.push({ quantity: 'Order', printed: { value: printedOrder, absolute: 0.01 }, measure });
    }
    const runs = grids.map((cells) => ({ ...scheme, cells }));
    return {
      label: `TF${equations}, ${cells} cells`,
      scenario: { ...GAUSS_CURVE, model: { type: 'co2', equations }, runs },
      slow: cells > 125,
      checks,
    };
  });
}

function soundRow([alpha, four, five]: number[]): Row {
  const check = (
    name: string,
    value: number,
    speed: 'equilibriumSpeed' | 'frozenSpeed',
  ): Check => ({
    quantity: `Sound speed of ${name} (m/s)`,
    trial: { value, relative: 0.0005 },
    async measure() {
      const { Saturation } = await import('../../../numerics/thermo/co2/saturation.ts');
      const saturation = new Saturation();
      saturation.findTemperature(270);
      return (await import('../../../numerics/models/co2/equations/sound-speeds.ts'))[speed](
        saturation,
        alpha,
      );
    },
  });
  return {
    label: `Gas fraction ${alpha}`,
    checks: [check('TF4', four, 'equilibriumSpeed'), check('TF5', five, 'frozenSpeed')],
  };
}

function at(quantity: string, key: string, x: number, trial: Target): Check {
  return {
    quantity: `${quantity} at ${x} m`,
    trial,
    measure: ([result]) => valueAt(result, result.fields[key], x),
  };
}

/** Over the last state, and over every step at the probes. */
function pressureDisturbance([{ fields, probes = [] }]: readonly RunResult[]): number {
  const pressures = [fields.p, ...probes.map((probe) => probe.fields.p)].flat();
  return pressures.reduce((largest, p) => Math.max(largest, Math.abs(p / 1e6 - 1)), 0);
}

function firstPureLiquid([{ probes }]: readonly RunResult[]): number {
  return probes?.[0].time[probes[0].fields.alphaG.indexOf(0)] ?? NaN;
}

export const CO2_TABLES: readonly PrintedTable[] = [
  {
    id: 'co2-4',
    paper,
    place: 'Table 4',
    title: 'The moving Gauss curve with MUSCL-FORCE',
    method:
      'Van Leer’s limiter and SSP-RK2 at C = 0.5, with four equations (TF4) and five (TF5). The error is against the exact curve at the cell centres.',
    rows: [
      ...gaussRows(4, MUSCL, [
        [125, 1.1412e-1],
        [250, 2.9719e-2, 1.94],
        [500, 8.0421e-3, 1.89],
        [1000, 2.053e-3, 1.97],
        [2000, 4.9704e-4, 2.05],
        [4000, 1.1913e-4, 2.06],
        [8000, 2.8316e-5, 2.07],
      ]),
      ...gaussRows(5, MUSCL, [
        [125, 2.0145e-1],
        [250, 5.2551e-2, 1.94],
        [500, 1.269e-2, 2.05],
        [1000, 3.0749e-3, 2.05],
        [2000, 7.2381e-4, 2.09],
        [4000, 1.6809e-4, 2.1],
        [8000, 3.8658e-5, 2.12],
      ]),
    ],
  },
  {
    id: 'co2-5',
    paper,
    place: 'Table 5',
    title: 'The moving Gauss curve with FORCE',
    method: 'As Table 4, with no slopes and forward Euler steps.',
    rows: [
      ...gaussRows(4, FORCE, [
        [125, 7.2185e-1],
        [250, 5.1865e-1, 0.477],
        [500, 3.4618e-1, 0.583],
        [1000, 2.1362e-1, 0.696],
        [2000, 1.2288e-1, 0.798],
        [4000, 6.6949e-2, 0.876],
        [8000, 3.5146e-2, 0.93],
      ]),
      ...gaussRows(5, FORCE, [
        [125, 1.1211],
        [250, 8.8405e-1, 0.343],
        [500, 6.4475e-1, 0.455],
        [1000, 4.2957e-1, 0.586],
        [2000, 2.6186e-1, 0.714],
        [4000, 1.4822e-1, 0.821],
        [8000, 7.9587e-2, 0.897],
      ]),
    ],
  },
  {
    id: 'co2-sound',
    paper,
    place: 'Figure 2',
    title: 'The two models’ sound speeds at 270 K',
    method:
      'Eqs. (14) and (48) on the tabulated saturation curve. The paper draws them and prints no values.',
    rows: [
      [0.01, 34.247, 377.971],
      [0.1, 47.42, 201.567],
      [0.5, 97.674, 161.679],
      [0.9, 166.643, 169.745],
    ].map(soundRow),
  },
  {
    id: 'co2-cases',
    paper,
    place: '§7.2–§7.6',
    title: 'Shock tube, moving discontinuity, separation and expansion tube',
    method:
      'Four equations at C = 0.5. Unlike the Gauss curve, the two tubes depend on the non-conservative terms of phase change. The shock tube’s middle plateau still changes with the grid.',
    rows: [
      slowRow('Shock tube, FORCE, 1000 cells', SHOCK_TUBE, FORCE, [
        at('Gas velocity (m/s)', 'vG', 45, { value: 43.7, relative: 0.02 }),
        at('Gas velocity (m/s)', 'vG', 55, { value: 309.6, relative: 0.02 }),
        at('Gas velocity (m/s)', 'vG', 70, { value: 252.7, relative: 0.02 }),
      ]),
      slowRow(
        'Moving discontinuity, MUSCL, 500 cells',
        { ...MOVING_DISCONTINUITY, probes: [0.5, 0.6, 0.7] },
        MUSCL,
        [
          {
            quantity: 'Largest relative change of p, eq. (75)',
            printed: { atMost: 1e-11 },
            measure: pressureDisturbance,
          },
        ],
      ),
      slowRow('Separation, FORCE, 200 cells', { ...SEPARATION, probes: [7.49] }, FORCE, [
        {
          quantity: 'Time of the first pure liquid (s)',
          trial: { value: 0.22, absolute: 0.005 },
          measure: firstPureLiquid,
        },
        at('Pressure (Pa)', 'p', 7.48, { value: 1.1e6, absolute: 500 }),
      ]),
      slowRow('Separation, FORCE, 500 cells', { ...SEPARATION, cells: 500 }, FORCE, [
        {
          quantity: 'Gas fraction at the top',
          stated: {
            value: 1,
            unchecked:
              'The paper reaches pure gas at the top on 4000 cells, which is 64 times the work of this row. On 500, FORCE’s diffusion keeps some liquid there.',
          },
          measure: ([{ fields }]) => fields.alphaG[0],
        },
      ]),
      slowRow('Expansion tube, MUSCL, 400 cells', EXPANSION_TUBE, MUSCL, [
        at('Pressure (Pa)', 'p', 0.75, { value: 589_140, absolute: 50 }),
        at('Gas fraction', 'alphaG', 0.75, { value: 0.0795, relative: 0.01 }),
        at('Gas velocity (m/s)', 'vG', 0.75, { value: -13.8, relative: 0.01 }),
        at('Liquid velocity (m/s)', 'vL', 0.75, { value: 1.2, relative: 0.01 }),
      ]),
    ],
  },
  CO2_PROPERTIES,
];
