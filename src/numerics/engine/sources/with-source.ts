import type { Stepper } from '../../core/stepper.ts';
import type { InspectableStepper } from '../anatomy.ts';
import type { Setup } from '../setup.ts';

/** A scheme's stepper with its source split off, or with its explicit source watched. */
export async function withSource(stepper: InspectableStepper, { source }: Setup): Promise<Stepper> {
  const { field } = stepper;
  if (!field?.law.source) return stepper;
  if (source === 'strang') return new (await import('./strang.ts')).Strang(stepper, field);
  if (!field.law.sourceFormula) return stepper;
  return new (await import('./watch.ts')).SourceWatch(stepper, field, source === 'unsplit');
}
