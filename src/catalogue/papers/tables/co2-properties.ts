import type { Coexistence } from '../../../numerics/thermo/co2/phase-lines.ts';
import type { Phase } from '../../../numerics/thermo/co2/phase.ts';
import type { Check, Row, PrintedTable, Target } from '../checking/printed-table.ts';

// The values are text, since the number of their digits sets the tolerance.

/** T; p and the latent heat; the liquid's `PROPERTIES`; the gas's. */
const SATURATED: [number, string, string, string][] = [
  [
    216.592,
    '0.51796 350.38',
    '1178.46 -426.74 -2.2177 0.97466 1.9532 975.85',
    '13.761 -76.364 -0.59999 0.6292 0.90872 222.78',
  ],
  [
    240,
    '1.2825 309.65',
    '1088.87 -379.94 -2.0155 0.94535 2.0510 806.38',
    '33.295 -70.293 -0.72532 0.70534 1.1033 222.96',
  ],
  [
    260,
    '2.4188 266.48',
    '998.89 -337.34 -1.8495 0.93227 2.2554 652.58',
    '64.417 -70.862 -0.82456 0.79426 1.4295 218.19',
  ],
  [
    280,
    '4.1607 208.64',
    '883.58 -289.48 -1.6792 0.96046 2.8141 471.54',
    '121.74 -80.840 -0.93401 0.92316 2.2769 207.72',
  ],
  [
    300,
    '6.7131 103.70',
    '679.24 -223.40 -1.4631 1.1199 8.6979 245.67',
    '268.58 -119.70 -1.1175 1.2476 11.921 185.33',
  ],
  [
    304,
    '7.3555 29.58',
    '530.30 -188.42 -1.3509 2.0531 386.88 134.14',
    '406.42 -158.84 -1.2536 2.0679 555.58 147.62',
  ],
];

/** T; p in MPa; the `PROPERTIES`. */
const ONE_PHASE: [number, number, string][] = [
  [240, 0.05, '1.1084 -48.014 -0.04483 0.59473 0.78815 243.88'],
  [1100, 0.1, '0.48109 883.69 1.3827 1.0702 1.2593 494.61'],
  [280, 0.5, '9.7568 -20.594 -0.36761 0.65255 0.87063 257.27'],
  [230, 1, '1128.97 -400.19 -2.1006 0.95680 1.9959 879.82'],
  [290, 5, '148.41 -81.892 -0.95959 0.94334 2.5783 207.56'],
  [480, 10, '119.65 133.66 -0.48595 0.84672 1.1732 328.74'],
  [226.679, 50, '1229.78 -390.13 -2.2377 0.99951 1.7735 1146.9'],
  [1100, 100, '371.36 887.14 0.03152 1.0931 1.3544 675.48'],
  [327.673, 800, '1495.70 164.96 -2.1926 1.1961 1.5477 2052.8'],
];

/** T, p, ρ_l and ρ_g from CoolProp, whose critical density differs from ours by 3e-9. */
const PRECISE = [
  [216.592, 517964.34333, 1178.4626432, 13.760885008],
  [273.7114021439785, 3537217.1921, 924.04971011, 99.40646209],
];

const PROPERTIES: [string, (phase: Phase) => number][] = [
  ['ρ (kg/m³)', (phase) => phase.density],
  ['h (kJ/kg)', (phase) => phase.enthalpy / 1000],
  ['s (kJ/(kg·K))', (phase) => phase.entropy / 1000],
  ['cᵥ (kJ/(kg·K))', (phase) => phase.cv / 1000],
  ['cₚ (kJ/(kg·K))', (phase) => phase.cp / 1000],
  ['c (m/s)', (phase) => phase.soundSpeed],
];

function toLastDigit(text: string): Target {
  return { value: Number(text), absolute: 10 ** -text.split('.')[1].length };
}

function properties(printed: string, phase: () => Promise<Phase>): Check[] {
  return PROPERTIES.map(([quantity, read], column) => ({
    quantity,
    elsewhere: toLastDigit(printed.split(' ')[column]),
    measure: async () => read(await phase()),
  }));
}

async function saturated(temperature: number): Promise<Coexistence> {
  return (await import('../../../numerics/thermo/co2/phase-lines.ts')).saturate(temperature);
}

function saturatedRows([T, shared, liquid, gas]: (typeof SATURATED)[number]): Row[] {
  const [pressure, latentHeat] = shared.split(' ').map(toLastDigit);
  const both: Check[] = [
    {
      quantity: 'p (MPa)',
      elsewhere: pressure,
      measure: async () => (await saturated(T)).gas.pressure / 1e6,
    },
    {
      quantity: 'Latent heat (kJ/kg)',
      elsewhere: latentHeat,
      async measure() {
        const phases = await saturated(T);
        return (phases.gas.enthalpy - phases.liquid.enthalpy) / 1000;
      },
    },
  ];
  return [
    { label: `Saturation, ${T} K`, checks: both },
    {
      label: `Saturated liquid, ${T} K`,
      checks: properties(liquid, async () => (await saturated(T)).liquid),
    },
    {
      label: `Saturated gas, ${T} K`,
      checks: properties(gas, async () => (await saturated(T)).gas),
    },
  ];
}

function onePhaseRow([T, p, printed]: (typeof ONE_PHASE)[number]): Row {
  const phase = async (): Promise<Phase> =>
    (await import('../../../numerics/thermo/co2/one-phase.ts')).stablePhase(T, p * 1e6);
  return { label: `${T} K, ${p} MPa`, checks: properties(printed, phase) };
}

function preciseRow([T, p, liquidDensity, gasDensity]: number[]): Row {
  const check = (
    quantity: string,
    value: number,
    read: (phases: Coexistence) => number,
  ): Check => ({
    quantity,
    trial: { value, relative: 4e-9 },
    measure: async () => read(await saturated(T)),
  });
  return {
    label: `CoolProp, ${T.toFixed(3)} K`,
    checks: [
      check('p (Pa)', p, ({ gas }) => gas.pressure),
      check('Liquid’s ρ (kg/m³)', liquidDensity, ({ liquid }) => liquid.density),
      check('Gas’s ρ (kg/m³)', gasDensity, ({ gas }) => gas.density),
    ],
  };
}

export const CO2_PROPERTIES: PrintedTable = {
  id: 'co2-properties',
  paper: 'co2',
  place: '§4.1',
  title: 'The Span–Wagner equation of state',
  method:
    'The CO₂ paper prints none of these values. They are those of Span and Wagner’s Tables 34 and 35, as pychemqt quotes them, and hold to one unit of the last digit. The last two rows are check points of CoolProp, a second implementation.',
  rows: [
    ...SATURATED.flatMap(saturatedRows),
    ...ONE_PHASE.map(onePhaseRow),
    ...PRECISE.map(preciseRow),
  ],
};
