/** Where a key of the scenario is found in the forms, in the forms' own words. */
import type { Path } from '../../../scenario/format/error.ts';
import { modelOf, schemeOf } from '../../../scenario/format/settings.ts';
import type { Scenario } from '../../../scenario/format/types.ts';
import { variablesOf } from '../../../scenario/format/variables.ts';

const FOLDS: Record<string, string> = {
  cells: 'Grid',
  domain: 'Grid',
  endTime: 'Grid',
  model: 'Model',
  title: 'Model',
  initial: 'Initial data',
  table: 'Initial data',
  boundary: 'Boundaries',
  probes: 'Measurements',
  snapshots: 'Measurements',
  reference: 'Measurements',
  note: 'Note',
};

const FIELDS: Record<string, string> = {
  courant: 'Courant number',
  domain: 'From and To',
  dt: 'Step',
  endTime: 'End time',
  ghosts: 'Cells beyond',
  left: 'Left end',
  referenceSpeed: 'Reference speed',
  right: 'Right end',
};

/** Keys that only hold others. */
const HOLDERS = ['boundary', 'initial', 'model', 'runs', 'scheme', 'value', 'values'];

export function foldOf([key]: Path): string | undefined {
  return FOLDS[key];
}

/** "Initial data › Piece 1 › Density". `scenario` is a valid one, for the names. */
export function describePath(path: Path, scenario: Scenario): string {
  const named = [
    ...variablesOf(scenario),
    ...modelOf(scenario).description.parameters,
    ...scenario.runs.flatMap((run) => schemeOf(run).description.options),
  ];
  const words = path.flatMap((key, depth) => {
    if (typeof key === 'number') {
      const item = { initial: 'Piece', runs: 'Run', domain: '' }[path[depth - 1]] ?? 'Number';
      return item ? `${item} ${key + 1}` : [];
    }
    if (HOLDERS.includes(key)) return [];
    const plain = key.replace(/^./, (letter) => letter.toUpperCase());
    return FIELDS[key] ?? named.find((each) => each.key === key)?.name ?? plain;
  });
  return [foldOf(path) ?? [], words].flat().join(' › ');
}
