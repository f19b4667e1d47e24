// What the two-pressure presets and tables say of the faucet, against Wu et al. (2017).
import { expect, test } from 'vitest';
import {
  faucetRun,
  STEAM_FAUCET,
  TVD_LIMITERS,
} from '../../../src/catalogue/presets/two-pressure.ts';
import { solveOnce } from '../presets/solve-once.ts';

async function faucet(limiter?: string) {
  return (await solveOnce({ ...STEAM_FAUCET, runs: [faucetRun(limiter)] })).runs[0];
}

const meanError = async (limiter?: string) => (await faucet(limiter)).error!.alphaG / 12;

test.each(TVD_LIMITERS)('%s halves upwind’s error, within the exact range', async (limiter) => {
  expect(await meanError(limiter)).toBeLessThan((await meanError()) / 2);
  const { alphaG } = (await faucet(limiter)).fields;
  expect(Math.min(...alphaG)).toBeGreaterThanOrEqual(0.2);
  expect(Math.max(...alphaG)).toBeLessThan(0.539);
});

test('Fromm’s scheme reaches the end, with a dip ahead of the front at 10.26 m', async () => {
  const { status, x, fields } = await faucet('fromm');
  const least = Math.min(...fields.alphaG);
  expect(status).toBe('finished');
  expect(least).toBeLessThan(0.19);
  expect(x[fields.alphaG.indexOf(least)]).toBeGreaterThan(10.26);
});
