/** The scenario format, version 1. docs/scenario.md explains each key. */

/** A number, or a formula. */
export type Expression = number | string;

/** A `type` and its parameters. */
export interface Typed {
  type: string;
  [parameter: string]: unknown;
}

export interface InitialPiece {
  until?: number;
  [variable: string]: Expression | undefined;
}

export type BoundaryValue = Expression | { until?: number; value: Expression }[];

export interface ScenarioBoundary {
  type: 'open' | 'periodic' | 'wall' | 'given';
  values?: Record<string, BoundaryValue>;
  ghosts?: 'copy' | 'steady';
}

export interface Boundaries {
  left?: ScenarioBoundary;
  right?: ScenarioBoundary;
}

export interface Run {
  scheme: Typed;
  label?: string;
  courant?: number;
  steps?: number;
  dt?: number;
  referenceSpeed?: number;
  jitter?: boolean;
  seed?: number;
  softStart?: boolean;
  source?: 'unsplit' | 'central' | 'upwind' | 'strang';
  safeguard?: boolean;
  /** Keeps its own `courant` when the app's slider moves. */
  unlinked?: boolean;
  cells?: number;
  boundary?: Boundaries;
  model?: Partial<Typed>;
}

export interface Scenario {
  version: 1;
  title?: string;
  /** Plain text with TeX between dollar signs, shown above the charts. */
  note?: string;
  /** Has the app hold back its hints, verdicts and cures. */
  exercise?: boolean;
  model: Typed;
  domain: [number, number];
  cells: number;
  endTime: number;
  initial: InitialPiece[];
  boundary?: Boundaries;
  probes?: number[];
  snapshots?: number[];
  reference?: Run;
  runs: Run[];
  /** Imported data: `x`, rising, and a column for each of some variables. */
  table?: Record<string, number[]>;
}
