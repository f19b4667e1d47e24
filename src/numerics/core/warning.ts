import type { Side } from './problem.ts';

export type WarningKind =
  | 'stiff-source'
  | 'unstable'
  | 'boundary-ignored'
  | 'boundary-smeared'
  | 'coarse-reference'
  | 'not-hyperbolic'
  | 'coarse-grid';

/** What is wrong with a result, though the run could go on. */
export interface Warning {
  kind: WarningKind;
  /** The cause and the cure, in sentences for the user. */
  message: string;
  /** The end of the domain that it is about, if any. */
  side?: Side;
}

/** The first warning of each kind and side stands. */
export function withWarning(warnings: readonly Warning[], warning: Warning): readonly Warning[] {
  const isKnown = warnings.some(({ kind, side }) => kind === warning.kind && side === warning.side);
  return isKnown ? warnings : [...warnings, warning];
}
