import { CRITICAL, TRIPLE } from '../../thermo/co2/constants.ts';
import { meltingPressure, sublimationPressure } from '../../thermo/co2/phase-lines.ts';
import { Saturation, WARMEST } from '../../thermo/co2/saturation.ts';
import type { Diagram } from '../common/description.ts';
import { QUANTITIES } from '../common/quantities.ts';
import { equilibriumSpeed, frozenSpeed } from './equations/sound-speeds.ts';

const POINTS = 200;

/** The temperature of Hammer and Morin's Figure 2. */
const TEMPERATURE = 270;

function line(name: string, x: number[], y: (x: number) => number): Diagram['lines'][number] {
  return { name, x, y: x.map(y) };
}

function between(from: number, to: number): number[] {
  return Array.from({ length: POINTS + 1 }, (_, point) => from + ((to - from) * point) / POINTS);
}

/** Hammer and Morin's Figures 1 and 11. */
export function phaseDiagram(): Diagram {
  const saturation = new Saturation();
  const saturationPressure = (temperature: number): number => {
    saturation.findTemperature(temperature);
    return saturation.pressure;
  };
  return {
    title: 'Phase diagram',
    help: `Cells with two phases lie on the saturation line, from the triple point to the critical point at ${CRITICAL.temperature.toFixed(1)} K. Pure liquid lies above it, and pure gas below.`,
    x: QUANTITIES.T,
    y: QUANTITIES.p,
    logY: true,
    lines: [
      line('Saturation', between(TRIPLE.temperature, WARMEST), saturationPressure),
      line(
        'Melting',
        between(0, 1).map((t) => TRIPLE.temperature + 4 * t * t),
        meltingPressure,
      ),
      line('Sublimation', between(195, TRIPLE.temperature), sublimationPressure),
    ],
    showsSolution: true,
  };
}

/** Their Figure 2. */
function soundSpeeds(): Diagram {
  const saturation = new Saturation();
  saturation.findTemperature(TEMPERATURE);
  // The points crowd at the ends, where the first bubble or drop changes the speed most.
  const fractions = between(0, Math.PI).map((angle) => (1 - Math.cos(angle)) / 2);
  const five = line('Five equations', fractions, (alpha) => frozenSpeed(saturation, alpha));
  const four = line('Four equations', fractions, (alpha) => equilibriumSpeed(saturation, alpha));
  return {
    title: `Sound speeds at ${TEMPERATURE} K`,
    help: 'Instant phase change makes a mixture soft: with four equations the speed drops at once from the pure liquid’s at the first bubble. With five it changes smoothly.',
    x: QUANTITIES.alphaG,
    y: QUANTITIES.c,
    lines: [{ ...four, x: [0, ...four.x, 1], y: [five.y[0], ...four.y, five.y[POINTS]] }, five],
    showsSolution: false,
  };
}

export function co2Diagrams(): Diagram[] {
  return [phaseDiagram(), soundSpeeds()];
}
