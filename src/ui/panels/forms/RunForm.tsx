import type { ReactNode } from 'react';
import { SOURCE_TREATMENTS } from '../../../numerics/engine/setup.ts';
import type { Path } from '../../../scenario/format/error.ts';
import { boundariesOf, modelOf, schemeOf, schemesFor } from '../../../scenario/format/settings.ts';
import type { Run, Scenario } from '../../../scenario/format/types.ts';
import { paceKey } from '../../../scenario/schema/consistency.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { CheckField, SelectField } from '../../kit/controls/Field.tsx';
import { Fold } from '../../kit/controls/Fold.tsx';
import { edit, setValue } from '../../state/editing.ts';
import { withValue } from '../../state/paths.ts';
import {
  followsSlider,
  isTyped,
  openDesigner,
  sharedCourant,
  startingScheme,
  withPace,
  withScheme,
} from '../../state/runs.ts';
import { useSolution } from '../../state/solution.ts';
import { edited, useExplorer } from '../../state/store.ts';
import { ChoiceAt, FlagAt, NumberAt, TextAt, useProblem, useValue } from './bound.tsx';
import BoundaryForm from './BoundaryForm.tsx';
import { Parameters } from './Parameters.tsx';
import { withModelValue } from './sources.ts';
import { TypedSchemeForm } from './TypedSchemeForm.tsx';

type Pace = 'slider' | 'courant' | 'steps' | 'dt';

const PACES = [
  { value: 'slider', name: 'the slider' },
  { value: 'courant', name: 'its own C' },
  { value: 'steps', name: 'a step count' },
  { value: 'dt', name: 'a fixed Δt' },
] as const;

const PACE_FIELDS = {
  courant: { name: 'Own Courant number', symbol: 'C', help: 'The slider leaves it alone.' },
  steps: { name: 'Steps', help: 'That many equal steps.' },
  dt: { name: 'Step', symbol: 'Δt', unit: 's', help: 'The last step is cut to land on the end.' },
};

/** The run with its steps sized another way, and about as large as they were. */
function repaced(scenario: Scenario, run: Run, pace: Pace, index: number): Run {
  const outcome = useSolution.getState().outcomes[index];
  const steps = (outcome?.status === 'finished' && outcome.steps) || 100;
  const courant = run.courant ?? Number((outcome?.maxCourant || 1).toPrecision(2));
  const paces = {
    slider: { courant: sharedCourant(scenario) ?? courant },
    courant: { courant, unlinked: true },
    steps: { steps },
    dt: { dt: Number((scenario.endTime / steps).toPrecision(2)) },
  };
  return withPace(run, paces[pace]);
}

interface Props {
  scenario: Scenario;
  run: Run;
  path: Path;
}

/** A typed scheme's formulas are in the Design view, which the reference has no place in. */
function SchemeFields({ run, path }: Props): ReactNode {
  const at = [...path, 'scheme'];
  if (!isTyped(run)) return <Parameters parameters={schemeOf(run).description.options} path={at} />;
  if (path[0] !== 'runs') return <TypedSchemeForm path={at} />;
  return (
    <Button look="link" onClick={() => openDesigner(Number(path[1]))}>
      Design it
    </Button>
  );
}

function PaceFields({ scenario, run, path }: Props): ReactNode {
  const isListed = path[0] === 'runs';
  const pace: Pace = isListed && followsSlider(run) ? 'slider' : paceKey(run);
  return (
    <>
      <SelectField<Pace>
        name="Step sized by"
        help="A run that leaves the slider can be compared with those that follow it."
        value={pace}
        choices={isListed ? PACES : PACES.slice(1)}
        onChange={(next) => setValue(path, repaced(scenario, run, next, Number(path[1])))}
      />
      {pace !== 'slider' && <NumberAt path={[...path, pace]} {...PACE_FIELDS[pace]} />}
      {run.courant !== undefined && (
        <FlagAt
          path={[...path, 'jitter']}
          name="Jitter the step"
          help="Moves C at random by up to ½ in each step, so that no wave stays at a whole number."
        />
      )}
      {run.courant !== undefined && (
        <FlagAt
          path={[...path, 'softStart']}
          name="Soft start"
          help="Our own addition: C grows from ½ over the first steps, which spares the initial jumps a large error."
        />
      )}
      {run.jitter && (
        <NumberAt
          path={[...path, 'seed']}
          name="Seed"
          placeholder="1"
          help="The same seed gives the same steps."
        />
      )}
    </>
  );
}

/** What a run may have of its own, in place of the scenario's. */
function OwnFields({ scenario, run, path }: Props): ReactNode {
  const { description, parameters } = modelOf(scenario);
  const { sources = SOURCE_TREATMENTS } = schemeOf(run).description;
  return (
    <>
      <TextAt
        path={[...path, 'label']}
        name="Label"
        placeholder="automatic"
        help="Its name in legends and exports."
      />
      <NumberAt
        path={[...path, 'cells']}
        name="Own cells"
        symbol="N"
        placeholder={String(scenario.cells)}
        help="Another grid for this run alone."
      />
      {run.courant !== undefined && (
        <NumberAt
          path={[...path, 'referenceSpeed']}
          name="Reference speed"
          unit="m/s"
          placeholder="fastest wave"
          help="Sizes the step in place of the fastest wave, which makes all steps equal."
        />
      )}
      <ChoiceAt
        path={[...path, 'source']}
        name="Source term"
        help="Unsplit adds it in its own cell; central and upwind spread it along the waves; strang solves its equation apart, and is stable at any step."
        choices={[...new Set([...sources, run.source ?? 'unsplit'])].map((value) => ({
          value,
          name: value,
        }))}
        fallback="unsplit"
      />
      <FlagAt
        path={[...path, 'safeguard']}
        name="Safeguard"
        help="Retries a step that breaks down with half the Δt, and counts how often."
      />
      <CheckField
        name="Own boundaries"
        help="Other boundaries for this run alone."
        value={run.boundary !== undefined}
        onChange={(own) =>
          setValue([...path, 'boundary'], own ? boundariesOf(scenario) : undefined)
        }
      />
      {run.boundary && <BoundaryForm path={[...path, 'boundary']} />}
      {description.parameters.length > 0 && (
        <CheckField
          name="Own model parameters"
          help="Other parameters for this run alone."
          value={run.model !== undefined}
          onChange={(own) => setValue([...path, 'model'], own ? {} : undefined)}
        />
      )}
      {run.model && (
        <Parameters
          parameters={description.parameters}
          path={[...path, 'model']}
          inherited={parameters}
          write={(at, value) => edit((now) => withModelValue(now, at, value))}
        />
      )}
    </>
  );
}

/** The options of the run at this path: one of the list, or the reference. */
export default function RunForm({ path }: { path: Path }): ReactNode {
  const scenario = useExplorer(edited);
  const run = useValue<Run>(path);
  const problem = useProblem([...path, 'scheme', 'type']);
  if (!run) return null;
  const { description } = schemeOf(run);
  const offered = [...new Set([...schemesFor(scenario, run), description])];
  const choose = (type: string): void => {
    const scheme = startingScheme(schemeOf({ scheme: { type } }).description);
    // A label of its own would go on naming the old scheme.
    setValue(path, withScheme(scenario, withValue(run, ['label'], undefined), scheme));
    if (isTyped({ scheme }) && path[0] === 'runs') openDesigner(Number(path[1]));
  };
  return (
    <div className="run-form stack">
      <SelectField
        name="Scheme"
        error={problem?.reason}
        value={description.type}
        choices={offered.map(({ type, name }) => ({ value: type, name }))}
        onChange={choose}
      />
      <p className="help">{description.help}</p>
      <SchemeFields {...{ scenario, run, path }} />
      <PaceFields {...{ scenario, run, path }} />
      <Fold title="More">
        <OwnFields {...{ scenario, run, path }} />
      </Fold>
    </div>
  );
}
