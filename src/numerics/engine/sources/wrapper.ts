import type { Fields } from '../../core/problem.ts';
import type { ConservedSum, Step, Stepper } from '../../core/stepper.ts';
import type { Warning } from '../../core/warning.ts';
import type { InspectableStepper } from '../anatomy.ts';
import type { Field } from '../field.ts';

/** A stepper that does what the one inside it does, until a subclass says otherwise. */
export class StepperWrapper implements InspectableStepper {
  limitStep: Stepper['limitStep'];
  readonly boundarySpeed: Stepper['boundarySpeed'];
  anatomy: InspectableStepper['anatomy'];
  readonly linearised: InspectableStepper['linearised'];
  /** The start of the step that `fastestSpeed` prepared, and the speed that it gave. */
  protected time = 0;
  protected speed = 0;
  /** What a subclass carries from step to step, and a checkpoint must therefore keep. */
  protected readonly memory: Float64Array = new Float64Array(0);

  constructor(
    protected readonly inner: InspectableStepper,
    readonly field: Field,
  ) {
    this.limitStep = inner.limitStep?.bind(inner);
    this.boundarySpeed = inner.boundarySpeed?.bind(inner);
    this.anatomy = inner.anatomy?.bind(inner);
    this.linearised = inner.linearised?.bind(inner);
  }

  fastestSpeed(time: number): number {
    this.time = time;
    return (this.speed = this.inner.fastestSpeed(time));
  }

  advance(step: Step): number {
    return this.inner.advance(step);
  }

  warnings(): readonly Warning[] {
    return this.inner.warnings?.() ?? [];
  }

  save(): Float64Array {
    const inner = this.inner.save();
    const saved = new Float64Array(this.memory.length + inner.length);
    saved.set(this.memory);
    saved.set(inner, this.memory.length);
    return saved;
  }

  restore(saved: Float64Array): void {
    this.memory.set(saved.subarray(0, this.memory.length));
    this.inner.restore(saved.subarray(this.memory.length));
  }

  fastestPosition = (): number => this.inner.fastestPosition();
  isForced = (): boolean => this.inner.isForced();
  fields = (): Fields => this.inner.fields();
  sums = (): ConservedSum[] => this.inner.sums();
}
