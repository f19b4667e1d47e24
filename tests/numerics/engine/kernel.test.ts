import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { kernelWith } from '../../../src/numerics/engine/kernel/instance.ts';
import { KernelUpdate } from '../../../src/numerics/engine/kernel-update.ts';
import { LIMITERS } from '../../../src/numerics/engine/limiters.ts';
import { Update } from '../../../src/numerics/engine/update.ts';
import { WaveLimiter } from '../../../src/numerics/engine/wave-limiter.ts';
import { solve } from '../../../src/scenario/solving/solve.ts';
import { advance, boundariesOf, engineStep, LAWS, randomStep } from '../oracle/cases.ts';
import { schemesOf, statesOf, stepperFor } from '../oracle/cases.ts';
import { literalStep } from '../oracle/literal-step.ts';
import { relativeGap } from '../oracle/vectors.ts';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

async function withoutWebAssembly(work) {
  vi.stubGlobal('WebAssembly', undefined);
  const result = await work();
  vi.unstubAllGlobals();
  return result;
}

/** Steppers share the kernel's memory, so a step must not depend on what it finds there. */
function soilMemory() {
  const { buffer } = kernelWith(0);
  new Uint8Array(buffer, 0, Math.min(buffer.byteLength, 2 ** 20)).fill(0xff);
}

const stepsOn = (cells, courants) =>
  fc
    .constantFrom(...Object.values(LAWS))
    .chain((law) =>
      fc
        .tuple(
          fc.constantFrom(...schemesOf(law)),
          fc.constantFrom(...boundariesOf(law)),
          fc.constantFrom(...courants),
          fc.constantFrom(...cells),
          fc.integer({ min: 1, max: 1000 }),
        )
        .map((choices) => randomStep(law, ...choices)),
    );

describe('the path in use', () => {
  it.each([
    { type: 'roe' },
    { type: 'hllc', limiter: 'mc' },
    { type: 'godunov' },
    { type: 'lxf' },
    { type: 'cd', width: 2 },
  ])('is the kernel for %j, and the general one without WebAssembly', async (scheme) => {
    const step = randomStep(LAWS.euler, scheme, ['wall', 'open'], 3.4, 40);
    const moves = vi.spyOn(Update.prototype, 'move');
    const limits = vi.spyOn(WaveLimiter.prototype, 'phis');
    const sums = vi.spyOn(KernelUpdate.prototype, 'sumGrid');
    await engineStep(step);
    expect([moves, limits, sums].map(({ mock }) => mock.calls.length)).toEqual([0, 0, 1]);
    await withoutWebAssembly(() => engineStep(step));
    expect(moves).toHaveBeenCalled();
    expect(sums).toHaveBeenCalledOnce();
  });

  it('is the general one where the module is refused, as it is without SIMD', async () => {
    const { hasKernel } = await import('../../../src/numerics/engine/kernel/instance.ts?fresh');
    vi.spyOn(WebAssembly, 'Module').mockImplementation(function () {
      throw new WebAssembly.CompileError('Invalid opcode');
    });
    expect(hasKernel()).toBe(false);
  });
});

describe('the kernel', () => {
  it('agrees with the general path and the literal sums', async () => {
    const steps = stepsOn([1, 2, 7, 23], [0.3, 1, 2.5, 9.7, 60.2]);
    const agrees = fc.asyncProperty(steps, async (step) => {
      soilMemory();
      const ours = await engineStep(step);
      const general = await withoutWebAssembly(() => engineStep(step));
      expect(relativeGap(ours, general, step.states)).toBeLessThan(1e-12);
      expect(relativeGap(ours, literalStep(step), step.states)).toBeLessThan(1e-11);
    });
    await fc.assert(agrees, { seed: 14, numRuns: 150 });
  });

  it.each([
    // A fan's slices, and a curved band's steps, overflow the kernel's rows.
    ['burgers', { type: 'godunov' }, 400.5, 300],
    ['burgers', { type: 'cd', width: 500, order: 2 }, 3.4, 9],
    // The margins outgrow the kernel's memory in the middle of the step.
    ['euler', { type: 'roe', limiter: 'mc' }, 40_000.5, 300],
    ['euler', { type: 'cd', width: 3 }, 150_000.5, 300],
  ])('agrees with the general path for %s, %j, at C = %d', async (name, scheme, courant, cells) => {
    const step = randomStep(LAWS[name], scheme, ['open', 'open'], courant, cells);
    const ours = await engineStep(step);
    const general = await withoutWebAssembly(() => engineStep(step));
    expect(relativeGap(ours, general, step.states)).toBeLessThan(1e-11);
  });

  it.each(LIMITERS)('has the φ of $name', async ({ key }) => {
    for (const law of [LAWS.burgers, LAWS['shallow water'], LAWS.euler]) {
      const step = randomStep(law, { type: 'roe', limiter: key }, ['open', 'open'], 2.3, 150);
      const general = await withoutWebAssembly(() => engineStep(step));
      expect(relativeGap(await engineStep(step), general)).toBeLessThan(1e-13);
    }
  });

  it.each([3, 4, 5])('takes the variables of a mixture of %i gases', async (count) => {
    const components = Array.from({ length: count }, (_, i) => ({
      name: `gas ${i}`,
      gamma: 1.2 + i / 10,
      pInf: 0,
      cp: 900 + 100 * i,
    }));
    const fractions = components
      .slice(1)
      .map((_, i) => [`alpha${i + 1}`, `0.15 + sin(${i + 3}*x)/20`]);
    const schemes = [
      { type: 'hll', limiter: 'mc' },
      { type: 'roe', limiter: 'mc' },
      { type: 'cd', width: 2 },
    ];
    const scenario = {
      version: 1,
      model: { type: 'mixture', components },
      domain: [0, 1],
      cells: 30,
      endTime: 1e-3,
      initial: [{ p: '1e5*(1 + x/9)', T: 300, u: 20, ...Object.fromEntries(fractions) }],
      runs: schemes.map((scheme) => ({ scheme, steps: 5 })),
    };
    const statesIn = ({ fields }) =>
      fields.p.map((_, j) => Object.values(fields).map((row) => row[j]));
    const { runs } = await withoutWebAssembly(() => solve(scenario));
    for (const [i, run] of (await solve(scenario)).runs.entries()) {
      expect(run.status).toBe('finished');
      expect(relativeGap(statesIn(run), statesIn(runs[i]))).toBeLessThan(1e-12);
    }
  });

  it('needs no more memory for more steppers', async () => {
    const step = randomStep(LAWS.euler, { type: 'roe' }, ['open', 'open'], 3.4, 50);
    await engineStep(step);
    const memories = vi.spyOn(WebAssembly, 'Memory');
    for (let i = 0; i < 20; i++) await engineStep(step);
    expect(memories).not.toHaveBeenCalled();
  });
});

describe('the window', () => {
  /** A few uneven cells somewhere in a fluid at rest, so that a wall has no jump either. */
  function inCalm(step, before) {
    const still = (values) => ({ ...values, ...(step.law.mirror && 'u' in values && { u: 0 }) });
    const calm = still(step.values[0]);
    const uneven = step.values.map((values) =>
      Object.fromEntries(
        Object.keys(calm).map((key) => [key, calm[key] + (values[key] - calm[key]) / 50]),
      ),
    );
    return {
      ...step,
      values: [...Array(before).fill(calm), ...uneven, ...Array(60 - before).fill(calm)],
    };
  }

  it('gives the bits of a stepper that starts afresh from each state, and so has none', async () => {
    const steps = stepsOn([3], [0.4, 2.5, 7.2]);
    const replays = fc.asyncProperty(steps, fc.nat(60), async (random, before) => {
      const step = inCalm(random, before);
      const [windowed, restored] = [await stepperFor(step), await stepperFor(step)];
      for (let n = 0; n < 8; n++) {
        restored.restore(windowed.save());
        expect(windowed.fastestSpeed(0)).toBe(restored.fastestSpeed(0));
        // A step that is only looked at must leave no trace.
        if (n === 3)
          windowed.anatomy({ dt: (2 * step.ratio) / 63, courant: 2 * step.courant }).outcome();
        advance(windowed, step);
        soilMemory();
        advance(restored, step);
        expect(statesOf(windowed, step)).toEqual(statesOf(restored, step));
      }
    });
    await fc.assert(replays, { seed: 14, numRuns: 80 });
  });

  it('spares the solver the faces that no wave has reached', async () => {
    const step = inCalm(randomStep(LAWS.euler, { type: 'roe' }, ['wall', 'open'], 0.9, 3), 30);
    const stepper = await stepperFor(step);
    advance(stepper, step);
    const derive = vi.spyOn(stepper.field.law, 'derive');
    advance(stepper, step);
    const [, from, to] = derive.mock.lastCall;
    expect(to - from).toBeLessThan(20);
  });
});
