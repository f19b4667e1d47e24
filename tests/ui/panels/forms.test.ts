import { expect, test } from 'vitest';
import { PRESETS } from '../../../src/catalogue/presets/index.ts';
import { boundariesOf, modelOf, schemesFor } from '../../../src/scenario/format/settings.ts';
import { validateScenario } from '../../../src/scenario/schema/validate.ts';
import {
  withBoundaryType,
  withFittedData,
  withPieceAdded,
  withPieceRemoved,
} from '../../../src/ui/panels/forms/changes.ts';
import { startingScheme } from '../../../src/ui/state/runs.ts';

// One preset of each model.
const scenarios = new Map(PRESETS.map(({ scenario }) => [scenario.model.type, scenario]));

test.each([...scenarios])('whatever the forms offer for %s is valid', (_, scenario) => {
  const { initial, domain } = scenario;
  const more = withPieceAdded(initial, domain);
  const changes = [
    { initial: more },
    ...more.map((_, index) => ({ initial: withPieceRemoved(more, index) })),
    ...schemesFor(scenario).map((scheme) => ({
      runs: [{ scheme: startingScheme(scheme), courant: 0.5 }],
    })),
    ...modelOf(scenario).description.boundaries.flatMap((type) =>
      (['left', 'right'] as const).map((side) => ({
        boundary: withBoundaryType(scenario, boundariesOf(scenario), side, type),
        runs: [{ ...scenario.runs[0], boundary: undefined }],
      })),
    ),
  ];
  for (const change of changes) {
    const changed = JSON.parse(JSON.stringify({ ...scenario, ...change }));
    expect(() => validateScenario(changed)).not.toThrow();
  }
  expect(withFittedData(scenario)).toEqual(scenario);
});
