import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { Design } from '../../../numerics/analysis/design/design.ts';
import { faultsOf } from '../../../numerics/analysis/design/verdicts.ts';
import { Grid } from '../../../numerics/core/problem.ts';
import { Breakdown } from '../../../numerics/core/stepper.ts';
import { labelOf, modelOf, schemeOf } from '../../../scenario/format/settings.ts';
import type { Run, Scenario } from '../../../scenario/format/types.ts';
import { compileSettings } from '../../../scenario/solving/compile.ts';
import { Segmented } from '../../kit/controls/Segmented.tsx';
import { formatNumber } from '../../kit/math/format.ts';
import { Prose } from '../../kit/math/Tex.tsx';
import { TypedSchemeForm } from '../../panels/forms/TypedSchemeForm.tsx';
import { type Display, useDisplay } from '../../state/display.ts';
import { isTyped } from '../../state/runs.ts';
import { useSolution } from '../../state/solution.ts';
import { useExplorer } from '../../state/store.ts';
import { useIsWithheld } from '../../state/withheld.ts';
import { type Choices, useChoices } from '../common/choices.ts';
import { VariablePicker } from '../common/pickers.tsx';
import { SolutionCurves } from '../solution/SolutionCurves.tsx';
import Troubles from '../troubles/Troubles.tsx';
import { Board } from './Board.tsx';
import { verdictsOn } from './wording.ts';
import './design.css';

/** A design that reaches further, in cells, would hold up the page at each key. */
const MOST_REACH = 512;

/** Nothing where the width is out of its range, which stops the run and is told there. */
function designOf(scenario: Scenario, run: Run, courant: number): Design | undefined {
  const { description, options } = schemeOf(run);
  const scheme = compileSettings(description.options, options);
  const grid = new Grid(...scenario.domain, run.cells ?? scenario.cells);
  try {
    return new Design(scheme, courant, grid, modelOf(scenario).description.families.length);
  } catch (error) {
    if (error instanceof Breakdown) return undefined;
    throw error;
  }
}

/** The Courant number of a run's fastest wave: as it is set, or else as it came out. */
function useCourant({ courant, referenceSpeed }: Run, index: number): number {
  return useSolution(({ outcomes }) =>
    courant !== undefined && !referenceSpeed
      ? courant
      : Number(outcomes.at(index)?.maxCourant.toPrecision(3)) || (courant ?? 1),
  );
}

function Verdicts({ design }: { design: Design }): ReactNode {
  const verdicts = useMemo(() => verdictsOn(faultsOf(design), design.courant), [design]);
  return (
    <section className="design-verdicts" aria-label="Verdicts on your scheme">
      <p className="help">
        For waves with |<i>c</i>| ≤ {formatNumber(design.courant)}:
      </p>
      <p role="status">
        {verdicts.map(({ tone, head }) => (
          <strong key={head} className={tone}>
            {head}.{' '}
          </strong>
        ))}
      </p>
      {verdicts.flatMap(({ tone, reasons }) =>
        reasons.map((reason) => (
          <p key={reason} className={`reason ${tone}`}>
            <Prose>{reason}</Prose>
          </p>
        )),
      )}
    </section>
  );
}

/** There is room for one variable. */
function Solution({ display, choices }: { display: Display; choices: Choices }): ReactNode {
  const variable = choices.of('variable', display.charted, ({ key }) => key);
  const shown = useMemo(() => ({ ...display, charted: [variable] }), [display, variable]);
  return (
    <SolutionCurves display={shown}>
      <VariablePicker
        label="Charted variable"
        items={display.charted}
        value={variable}
        onChange={(key) => choices.set({ variable: key })}
      />
    </SolutionCurves>
  );
}

function Designer({ scenario, typed }: { scenario: Scenario; typed: number[] }): ReactNode {
  const display = useDisplay();
  const choices = useChoices('design');
  const isWithheld = useIsWithheld();
  const index = choices.of('run', typed, String);
  const run = scenario.runs[index];
  const courant = useCourant(run, index);
  const design = useMemo(() => designOf(scenario, run, courant), [scenario, run, courant]);
  const isTooWide = design !== undefined && design.reach > MOST_REACH;
  const { families } = modelOf(scenario).description;
  return (
    <div className="design">
      <div className="design-form stack">
        {typed.length > 1 && (
          <Segmented
            label="The run to design"
            value={index}
            choices={typed.map((value) => ({
              value,
              name: labelOf(scenario, scenario.runs[value]),
            }))}
            onChange={(next) => choices.set({ run: next })}
          />
        )}
        <TypedSchemeForm key={index} path={['runs', index, 'scheme']} />
        {design && !isTooWide && !isWithheld && <Verdicts design={design} />}
        {isTooWide && (
          <p className="callout">
            The verdicts and charts here need C + k ≤ {MOST_REACH}. The Scheme view has no such
            limit.
          </p>
        )}
      </div>
      {design && !isTooWide && <Board {...{ design, index, families, choices }} />}
      {display && <Solution {...{ display, choices }} />}
      <div className="design-troubles stack">
        <Troubles />
      </div>
    </div>
  );
}

/** A typed scheme: its formulas, the verdicts on them, its charts and its solution. */
export default function DesignView(): ReactNode {
  // The analysis may lag behind the typing and the slider.
  const scenario = useDeferredValue(useExplorer((state) => state.scenario));
  const typed = scenario.runs.flatMap((run, index) => (isTyped(run) ? index : []));
  return typed.length > 0 && <Designer {...{ scenario, typed }} />;
}
