import type { Parameter, Settings, Written } from '../../core/description.ts';
import type { Stepper } from '../../core/stepper.ts';
import type { Setup, SourceTreatment } from '../../engine/setup.ts';

/** All that forms, labels and validation know of a scheme. */
export interface SchemeDescription<Options extends Settings = Settings> {
  type: string;
  name: string;
  /** One sentence. */
  help: string;
  /** The paper and the place in it. */
  source: string;
  /** The ids of the works that an exported citation gives for it. */
  cites?: readonly string[];
  /** For a scheme that is not an LTS scheme: its greatest stable Courant number, and why. */
  limit?(options: Written): { courant: number; reason: string };
  /** The treatments that it takes, if not all. Without `upwind` it has no steady ghosts either. */
  sources?: readonly SourceTreatment[];
  options: readonly Parameter[];
  /** Sets of options of which a run has just one: its first key, and any of its others. */
  alternatives?: readonly (readonly string[])[];
  /** For a scheme that the user designs: whole settings to start from. A form takes the first. */
  templates?: readonly { name: string; options: Written }[];
  /** The name with the options that set it apart: "LTS-RoeLxF(0.2)". */
  label(options: Written, run: { jitter: boolean }): string;
  createStepper(options: Options, setup: Setup): Stepper | Promise<Stepper>;
}

/** The schemes that need nothing of a model but Roe's solver. */
export const ROE_BASED_SCHEMES: readonly string[] = [
  'roe',
  'hll',
  'lxf',
  'roe-lxf',
  'cd',
  'classical',
  'custom',
];
