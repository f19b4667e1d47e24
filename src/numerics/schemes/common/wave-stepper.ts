import type { WaveEngine } from '../../engine/engine.ts';
import type { WaveMethod } from '../../engine/method.ts';
import type { Setup } from '../../engine/setup.ts';

/** The page reads the schemes' descriptions, and only the worker needs the engine behind them. */
export async function waveStepper(method: WaveMethod, setup: Setup): Promise<WaveEngine> {
  const { WaveEngine } = await import('../../engine/engine.ts');
  return new WaveEngine(method, setup);
}
