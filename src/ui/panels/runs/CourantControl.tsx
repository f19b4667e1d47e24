import { lazy, type ReactNode, useId, useState } from 'react';
import { modelOf, schemeOf } from '../../../scenario/format/settings.ts';
import type { Scenario } from '../../../scenario/format/types.ts';
import { parseNumber } from '../../../scenario/formula/parse-number.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { NOT_A_NUMBER, spell, TypedInput } from '../../kit/controls/TypedField.tsx';
import { formatNumber } from '../../kit/math/format.ts';
import { Sym } from '../../kit/math/Sym.tsx';
import { Deferred } from '../../state/Deferred.tsx';
import { useDisplay } from '../../state/display.ts';
import { beginDrag, edit } from '../../state/editing.ts';
import { followsSlider, setCourant, sharedCourant, withPace } from '../../state/runs.ts';
import { useSolution } from '../../state/solution.ts';
import { useExplorer } from '../../state/store.ts';
import { useIsWithheld } from '../../state/withheld.ts';
import { courantAfterKey, courantAt, scaleOf, shareOf } from './courant-scale.ts';
import { Ticks } from './Ticks.tsx';
import './runs.css';

const LargeStepsOffer = lazy(() => import('./LargeStepsOffer.tsx'));

function meaningOf(scenario: Scenario): string {
  const run = scenario.runs.find(followsSlider);
  if (!run) return 'Each run here sizes its own step.';
  const { referenceSpeed } = run;
  const hasWaves = modelOf(scenario).description.families.length > 0;
  const kind = hasWaves ? 'wave' : 'flow';
  const wave = referenceSpeed
    ? `a ${kind} of ${formatNumber(referenceSpeed)} m/s`
    : `the fastest ${kind}`;
  return `Cells that ${wave} crosses in a step.`;
}

/** For schemes that are not LTS schemes: the tightest limit that a run has passed, or else of all. */
function Limit(): ReactNode {
  const display = useDisplay();
  const all = (display?.runs ?? []).flatMap(({ run, label, frame }) => {
    const { description, options } = schemeOf(run);
    const limit = description.limit?.(options);
    const reached = run.referenceSpeed ? frame.maxCourant : (run.courant ?? frame.maxCourant);
    return limit
      ? { ...limit, label, reached, run, passed: reached > limit.courant * (1 + 1e-9) }
      : [];
  });
  // A run that is off the slider, and within its limit, says nothing about the slider.
  const isSliding = display?.runs.some(({ run }) => followsSlider(run));
  const limits = all.filter(({ run, passed }) => passed || !isSliding || followsSlider(run));
  limits.sort((a, b) => Number(b.passed) - Number(a.passed) || a.courant - b.courant);
  if (limits.length === 0) return null;
  const { courant, reason, label, reached, run, passed } = limits[0];
  return (
    <p className={passed ? 'help limit passed' : 'help limit'}>
      <b>
        {passed
          ? `${label} reaches a Courant number of ${formatNumber(reached)}, beyond its limit of`
          : `${label} has a limit of`}{' '}
        {formatNumber(courant)}
        {run.referenceSpeed && !passed ? ' for its fastest wave' : ''}.
      </b>{' '}
      {reason}
      {passed && (
        <Deferred name="The offer of large steps">
          <LargeStepsOffer />
        </Deferred>
      )}
    </p>
  );
}

/** Where the waves that carry the flow are far slower than those that size the step. */
function SlowWaves(): ReactNode {
  const display = useDisplay();
  if (!display) return null;
  const { slowFamilies } = modelOf(display.scenario).description;
  const leading = display.runs.find(({ run }) => followsSlider(run)) ?? display.runs.at(0);
  if (leading?.frame.courants) {
    const { acoustic, material } = leading.frame.courants;
    return (
      <p className="help">
        The acoustic Courant number is now <b>{formatNumber(acoustic)}</b>, and the material one{' '}
        <b>{formatNumber(material, 2)}</b>.
      </p>
    );
  }
  const courants = leading?.frame.diffusion?.familyCourant;
  if (!slowFamilies || !courants || courants.length <= Math.max(...slowFamilies)) return null;
  const slow = Math.max(...slowFamilies.map((family) => courants[family]));
  return (
    <p className="help">
      Sound now crosses <b>{formatNumber(Math.max(...courants))}</b> cells a step, and the slow
      waves <b>{formatNumber(slow, 2)}</b>.
    </p>
  );
}

/** Gives every run the Courant number that the first has reached. */
function linkRuns(): void {
  const reached = useSolution.getState().outcomes.at(0)?.maxCourant || 1;
  edit((scenario) => {
    const courant = scenario.runs[0].courant ?? Number(reached.toPrecision(2));
    return { ...scenario, runs: scenario.runs.map((run) => withPace(run, { courant })) };
  });
}

export function CourantControl(): ReactNode {
  const scenario = useExplorer((state) => state.scenario);
  const draft = useExplorer((state) => state.draft);
  const [complaint, setComplaint] = useState<string>();
  const id = useId();
  const isWithheld = useIsWithheld();
  const courant = sharedCourant(draft?.scenario ?? scenario);
  const [list, run, key] = draft?.problem.path ?? [];
  const isBlamed = list === 'runs' && key === 'courant' && !draft?.scenario.runs[+run].unlinked;
  const error = complaint ?? (isBlamed ? draft?.problem.reason : undefined);
  const scale = scaleOf(scenario);
  const share = shareOf(Math.max(0, courant ?? 1), scale);
  return (
    <>
      <section className="courant" aria-label="Step size">
        <div className="courant-value">
          <label htmlFor={id}>
            Courant number{' '}
            <span aria-hidden="true">
              <Sym>C</Sym>
            </span>
          </label>
          <TypedInput
            aria-label="Courant number, typed"
            aria-invalid={Boolean(error)}
            aria-describedby={`${id}-help`}
            disabled={courant === undefined}
            value={courant === undefined ? '' : spell(courant)}
            onComplaint={setComplaint}
            onCommit={(text) => {
              const typed = parseNumber(text);
              return typed === undefined ? NOT_A_NUMBER : setCourant(typed);
            }}
          />
        </div>
        <div className="courant-slider">
          <input
            id={id}
            type="range"
            className="slider"
            aria-label="Courant number"
            aria-valuetext={String(courant ?? 'not in use')}
            aria-describedby={`${id}-help`}
            disabled={courant === undefined}
            max={1}
            step="any"
            value={share}
            style={{ '--filled': share }}
            onPointerDown={beginDrag}
            onChange={({ target }) => {
              setComplaint(undefined);
              setCourant(courantAt(target.valueAsNumber, scale));
            }}
            onKeyDown={(event) => {
              const next = courantAfterKey(courant ?? 1, event.key, scale);
              if (next === undefined) return;
              event.preventDefault();
              setCourant(next);
            }}
          />
          <Ticks />
        </div>
        <p
          id={`${id}-help`}
          className={error ? 'field-error' : 'help courant-help'}
          aria-live="polite"
        >
          {error ?? meaningOf(scenario)}
        </p>
      </section>
      {/* Only the slider itself is pinned, and these scroll away. */}
      <div className="courant-notes">
        {courant === undefined && (
          <Button look="link" onClick={linkRuns}>
            Let the slider size them
          </Button>
        )}
        <SlowWaves />
        {!isWithheld && <Limit />}
      </div>
    </>
  );
}
