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
import { comparedRun } from '../../../src/ui/panels/runs/compared-run.ts';
import { startingScheme, withScheme } from '../../../src/ui/state/runs.ts';

// One preset of each model.
const scenarios = new Map(PRESETS.map(({ scenario }) => [scenario.model.type, scenario]));

test.each([...scenarios])('whatever the forms offer for %s is valid', (_, scenario) => {
  const { initial, domain } = scenario;
  const more = withPieceAdded(initial, domain);
  const changes = [
    { initial: more },
    ...more.map((_, index) => ({ initial: withPieceRemoved(more, index) })),
    ...schemesFor(scenario).map((scheme) => ({
      runs: [
        comparedRun(scenario, startingScheme(scheme), []),
        withScheme(scenario, scenario.runs[0], startingScheme(scheme)),
      ],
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

test('a preset with steady ghosts takes any of its model’s schemes, added or in place of one', () => {
  const steady = PRESETS.filter(({ scenario }) => JSON.stringify(scenario).includes('"steady"'));
  expect(steady.length).toBeGreaterThan(0);
  for (const { id, scenario } of steady) {
    const runs = schemesFor(scenario)
      .map(startingScheme)
      .flatMap((scheme) => [
        comparedRun(scenario, scheme, []),
        withScheme(scenario, scenario.runs[0], scheme),
      ]);
    expect(() => validateScenario({ ...scenario, runs }), id).not.toThrow();
  }
});
