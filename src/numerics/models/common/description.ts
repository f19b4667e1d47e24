import type {
  Conflict,
  Parameter,
  Quantity,
  Settings,
  Variable,
  Written,
} from '../../core/description.ts';
import type { Boundary, Fields } from '../../core/problem.ts';
import type { Model } from '../../engine/setup.ts';
import type { SchemeDescription } from '../../schemes/common/scheme.ts';
import type { PhasePlane } from './phase-plane.ts';

/** A chart of the model's own, such as a phase diagram. */
export interface Diagram {
  title: string;
  /** One or two sentences. */
  help: string;
  x: Quantity;
  y: Quantity;
  logY?: boolean;
  lines: { name: string; x: number[]; y: number[] }[];
  /** Whether the axes' keys are variables, so that each run's solution is drawn over the lines. */
  showsSolution: boolean;
}

/** All that forms, charts, files and validation know of a model. */
export interface ModelDescription<Parameters extends Settings = Settings> {
  type: string;
  name: string;
  /** The equations, in TeX. */
  equations: string;
  /** Its paper, if it follows one, and where it departs from that. */
  source?: string;
  /** The ids of the works that an exported citation gives for it. */
  cites?: readonly string[];
  parameters: readonly Parameter[];
  /** The variable that speaks for a run, as in its error, comes first. */
  variables(parameters: Written): readonly Variable[];
  /** The units of the conserved densities, by name, where `unitOfSum` would not find them. */
  sumUnits?: Record<string, string>;
  /** The names of the wave families, by rising speed. */
  families: readonly string[];
  /** Families so slow that their Courant number is worth showing beside the fastest one's. */
  slowFamilies?: readonly number[];
  /** The slider's ends, if its schemes all have a limit far below the usual 128. */
  courantRange?: readonly [least: number, greatest: number];
  /** The types of the schemes that it takes. */
  schemes: readonly string[];
  /** Its sound speed then leaps: large steps need a soft start, and FORCE is the hardiest scheme. */
  changesPhase?: boolean;
  /** The descriptions of those that are its alone. */
  ownSchemes?: readonly SchemeDescription[];
  boundaries: readonly Boundary['type'][];
  /** Objects to a scheme that the model takes only in part, or only with some parameters. */
  conflict?(parameters: Written, scheme: Written): Conflict | undefined;
  /** Those of `hllc` and `hll` that are known to fail with these parameters, with every aid. */
  frailSolvers?(parameters: Written): readonly string[];
  /** After a breakdown from this state: which scheme would get on, if this one is known not to. */
  advice?(fields: Fields, scheme: Written): string | undefined;
  /** The plane in which its Riemann problems are drawn. */
  phasePlane?(parameters: Parameters): Promise<PhasePlane>;
  diagrams?(parameters: Written): Promise<Diagram[]>;
  /** A large model imports its physics here, so that it loads only when it is chosen. */
  create(parameters: Parameters): Model | Promise<Model>;
}
