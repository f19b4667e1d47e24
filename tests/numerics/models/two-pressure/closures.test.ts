// Each closure of the two-pressure model, against a case solved by hand.
import { expect, test } from 'vitest';
import { Steam, Water } from '../../../../src/numerics/thermo/if97/regions.ts';
import { saturationTemperature } from '../../../../src/numerics/thermo/if97/saturation.ts';
import { both, expectNear, fieldsOf, spread, STILL, through } from './support.ts';

function at(Fluid, p, T = saturationTemperature(p)) {
  const fluid = new Fluid();
  fluid.setTemperature(p, T);
  return fluid;
}

const steam = at(Steam, 1e5);
const water = at(Water, 1e5);
const latentHeat = steam.enthalpy(1e5) - water.enthalpy(1e5);

test.each([
  ['liquid', water.rho],
  ['gas', steam.rho],
])(
  'drag in a continuous %s takes a slip down as 1/(1 + kt), keeping momentum',
  async (continuousPhase, rho) => {
    const model = { drag: 0.44, interfacialArea: 2, continuousPhase };
    const { vG, vL } = await fieldsOf({
      model,
      initial: [{ ...STILL, vG: 3, vL: 1 }],
      endTime: 0.1,
    });
    const [massG, massL] = [steam.rho / 2, water.rho / 2];
    const k = ((rho * 0.44 * 2) / 8) * (1 / massG + 1 / massL);
    expectNear(vG[0] - vL[0], 2 / (1 + 2 * k * 0.1), 1e-9);
    expectNear(massG * vG[0] + massL * vL[0], 3 * massG + massL, 1e-12);
  },
);

test('wall friction slows each phase as 1/(1 + f·|v|·t/2D), and its work becomes heat', async () => {
  const model = { wallFrictionG: 0.04, wallFrictionL: 0.02, diameter: 0.5 };
  const initial = [{ ...STILL, vG: -5, vL: 10 }];
  const { vG, vL, TL } = await fieldsOf({
    model,
    initial,
    cells: 1,
    domain: [0, 100],
    pace: { steps: 1000 },
  });
  expectNear(vG[0], -5 / (1 + 0.04 * 5), 1e-9);
  expectNear(vL[0], 10 / (1 + 0.02 * 10), 1e-9);
  expectNear(TL[0] - water.T, (10 ** 2 - vL[0] ** 2) / 2 / water.cp, 2e-3);
});

test('steady flow loses pressure to the wall as Darcy and Weisbach say', async () => {
  const inlet = { alphaG: 0.1, vG: 2, vL: 2 };
  const { p } = await fieldsOf({
    model: { wallFrictionL: 0.02, diameter: 0.1, drag: 100 },
    initial: [{ p: 1e7, ...inlet }],
    boundary: through(inlet, 1e7),
    cells: 10,
    pace: { courant: 0.5 },
  });
  expectNear(p[3] - 1e7, (0.02 * (0.65 / 0.1) * 0.9 * at(Water, 1e7).rho * 2 ** 2) / 2, 2e-3);
});

test.each([
  [1, 'evaporates'],
  [-1, 'condenses'],
])('water %i K off saturation relaxes exponentially, and %s by its heat', async (excess) => {
  // So little water barely moves the pressure, and with it the saturation temperature.
  const alphaL = 1e-6;
  const mass = alphaL * at(Water, 1e5, water.T + excess).rho;
  const { TL, rhoL, alphaG } = await fieldsOf({
    model: { heatTransferL: mass * water.cp },
    initial: [{ ...STILL, alphaG: 1 - alphaL, TL: water.T + excess }],
    pace: { steps: 2000 },
    cells: 1,
  });
  expectNear(TL[0] - water.T, excess / Math.E, 2e-3);
  const evaporated = mass - (1 - alphaG[0]) * rhoL[0];
  expectNear(evaporated, (mass * water.cp * excess * (1 - 1 / Math.E)) / latentHeat, 2e-3);
});

test('hot steam at a fixed pressure cools exponentially', async () => {
  const { TG } = await fieldsOf({
    model: { heatTransferG: (steam.rho / 2) * steam.cp },
    initial: [{ ...STILL, TG: steam.T + 0.5 }],
    boundary: { left: { type: 'wall' }, right: { type: 'given', values: { p: 1e5 } } },
    pace: { steps: 1000 },
  });
  expectNear(TG[0] - steam.T, 0.5 / Math.E, 3e-3);
});

test.each([1e7, 1e13])(
  'a closed box comes to saturation with its mass and energy, H = %d',
  async (H) => {
    const { p, alphaG, TG, TL } = await fieldsOf({
      model: { heatTransferG: H, heatTransferL: H },
      initial: [{ ...STILL, TG: 400, TL: 380 }],
      boundary: both('wall'),
    });
    const contents = (p, alpha, TG, TL) => {
      const [gas, liquid] = [at(Steam, p, TG), at(Water, p, TL)];
      const [massG, massL] = [alpha * gas.rho, (1 - alpha) * liquid.rho];
      return [massG + massL, massG * gas.u + massL * liquid.u];
    };
    const before = contents(1e5, 0.5, 400, 380);
    contents(p[1], alphaG[1], TG[1], TL[1]).forEach((sum, i) => expectNear(sum, before[i], 1e-11));
    expectNear(TG[1], saturationTemperature(p[1]), 1e-9);
    expectNear(TL[1], saturationTemperature(p[1]), 1e-9);
  },
);

test('steam that evaporates brings the water’s velocity with it', async () => {
  const { vG, vL, alphaG, rhoG } = await fieldsOf({
    model: { heatTransferL: 1e5 },
    initial: [{ ...STILL, vL: 0.1, TL: 380 }],
    endTime: 3,
    pace: { steps: 1000 },
  });
  const gained = 1 - steam.rho / 2 / (alphaG[0] * rhoG[0]);
  expect(gained).toBeGreaterThan(0.1);
  expectNear(vG[0], gained * vL[0], 3e-3);
});

test('the pressures differ by the rate of compression over μ', async () => {
  // Water pushed into a closed cell squeezes the steam, so ∂α/∂t = −α_l·v/Δx = μ·(p_g − p_l).
  const { pG, pL, alphaG } = await fieldsOf({
    model: { relaxationTime: 0.01 },
    initial: [{ ...STILL, TG: 400 }],
    boundary: { left: { type: 'given', values: { vG: 0, vL: 0.01 } }, right: { type: 'wall' } },
    cells: 1,
  });
  const mu = (alphaG[0] * (1 - alphaG[0])) / (0.01 * (pG[0] + pL[0]));
  expectNear(pL[0] - pG[0], ((1 - alphaG[0]) * 0.01) / mu, 2e-3);
});

test('steady flow through a nozzle obeys continuity and Bernoulli', async () => {
  const inlet = { alphaG: 0.1, vG: 1, vL: 1 };
  const { p, vL, alphaG } = await fieldsOf({
    model: { area: '1.5 - 0.5*tanh((x - 0.5)*12)', drag: 1000 },
    initial: [{ p: 1e7, ...inlet }],
    boundary: through(inlet, 1e7),
    cells: 40,
    endTime: 2,
    pace: { courant: 0.8 },
  });
  const rho = 0.1 * at(Steam, 1e7).rho + 0.9 * at(Water, 1e7).rho;
  expectNear(vL[39], 2, 1e-3);
  expect(spread(alphaG, 0.1)).toBeLessThan(1e-3);
  expectNear(p[0] - p[39], (rho * (2 ** 2 - 1)) / 2, 0.01);
});

test.each([40, 41])(
  'in %i steps, bubbles come to the speed where drag meets buoyancy',
  async (steps) => {
    const { p, vG, vL, alphaG } = await fieldsOf({
      model: { gravity: -9.81, drag: 0.44, interfacialArea: 300 },
      initial: [{ ...STILL, alphaG: 0.1 }],
      boundary: both('wall'),
      cells: 21,
      endTime: 0.6,
      pace: { steps },
    });
    const alpha = alphaG[10];
    const buoyancy = alpha * (1 - alpha) * (water.rho - steam.rho) * 9.81;
    expectNear(vG[10] - vL[10], Math.sqrt((8 * buoyancy) / (water.rho * 0.44 * 300)), 0.01);
    expectNear(
      (p[9] - p[11]) / (2 / 21),
      ((1 - alpha) * water.rho + alpha * steam.rho) * 9.81,
      0.01,
    );
  },
);

test.each([
  [1e-9, water],
  [1 - 1e-9, steam],
])(
  'at α = %d, sound is that of the one phase, and leaves by an open end',
  async (alphaG, fluid) => {
    const tube = {
      initial: [
        { ...STILL, until: 0.5, alphaG, p: 100_100 },
        { ...STILL, alphaG },
      ],
      boundary: both('open'),
      cells: 60,
    };
    const early = await fieldsOf({ ...tube, endTime: 0.25 / fluid.soundSpeed });
    const velocity = fluid === water ? early.vL : early.vG;
    expectNear(velocity[30], 50 / (fluid.rho * fluid.soundSpeed), 0.01);
    const late = await fieldsOf({ ...tube, endTime: 1.2 / fluid.soundSpeed });
    expect(spread(late.p, 100_050)).toBeLessThan(2);
  },
);
