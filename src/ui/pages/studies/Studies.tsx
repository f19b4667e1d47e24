import type { ReactNode } from 'react';
import { modelOf } from '../../../scenario/format/settings.ts';
import type { Scenario } from '../../../scenario/format/types.ts';
import { measuredVariables, studyCsv } from '../../../scenario/studies/results.ts';
import { limitedRival } from '../../../scenario/studies/standard-runs.ts';
import { defaultStudy, STUDY_KINDS, type StudyKind } from '../../../scenario/studies/study.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { Segmented } from '../../kit/controls/Segmented.tsx';
import { download } from '../../kit/download.ts';
import { useExplorer } from '../../state/store.ts';
import { showDialog, usePageState } from '../../state/viewing.ts';
import { type Choice, readChoice, writeChoice } from './choice.ts';
import { KINDS } from './kinds.ts';
import { type Attempt, startStudy, stopStudy, useAttempts } from './running.ts';
import { StudyForm } from './StudyForm.tsx';
import { StudyResults } from './StudyResults.tsx';
import './studies.css';

const PAGE = 'studies';

export default function Studies(): ReactNode {
  const scenario = useExplorer((state) => state.scenario);
  const hidden = useExplorer((state) => state.hidden);
  const [written, write] = usePageState(PAGE);
  const choice = readChoice(written);
  const choose = (next: Choice): void => write(writeChoice(next));
  const attempts = useAttempts();
  const attempt = attempts[choice.kind];
  const results = attempt?.results;
  const isRunning = attempt?.status === 'running';

  const { description, parameters } = modelOf(scenario);
  const measured = results ? measuredVariables(results) : [];
  const variables = measured.length > 0 ? measured : description.variables(parameters);
  const variable = variables.find(({ key }) => key === choice.variable) ?? variables[0];

  const start = (): void =>
    void startStudy(scenario, choice, ({ study }) => {
      // With the chosen values in it, the link means the same study in any later release.
      const now = readChoice(useExplorer.getState().pages[PAGE] ?? '');
      if (now.kind === study.kind) choose({ ...now, ...study });
    });
  const chooseKind = (kind: StudyKind): void => {
    const last = attempts[kind];
    const study = last && isCurrent(last, scenario, kind) ? last.results?.plan.study : undefined;
    choose({ ...(study ?? defaultStudy(kind)), variable: choice.variable });
  };

  return (
    <section className="studies stack" aria-label="Studies">
      <div className="row">
        <h2>Error against</h2>
        <Segmented
          label="Kind of study"
          value={choice.kind}
          choices={STUDY_KINDS.map((kind) => ({ value: kind, name: KINDS[kind].name }))}
          onChange={chooseKind}
        />
      </div>
      <p className="help">{KINDS[choice.kind].help}</p>
      <StudyForm
        {...{ choice, variables, variable }}
        hasRival={limitedRival(scenario) !== undefined}
        onChange={choose}
      />
      <div className="row">
        <Button
          look={isRunning ? 'plain' : 'primary'}
          icon={isRunning ? 'stop' : 'play'}
          onClick={isRunning ? stopStudy : start}
        >
          {isRunning ? 'Stop the study' : 'Run the study'}
        </Button>
        <Button
          icon="download"
          disabled={!results?.measurements.some(Boolean)}
          onClick={() =>
            results && download(`${choice.kind}-study.csv`, studyCsv(results), 'text/csv')
          }
        >
          CSV
        </Button>
        <Button icon="copy" onClick={() => showDialog('Share')}>
          Link
        </Button>
        {isRunning && (
          <>
            <progress aria-label="Progress of the study" value={attempt.fraction} />
            <span className="help">{attempt.message}</span>
          </>
        )}
        <span className="help" role="status">
          {attempt && statusOf(attempt)}
        </span>
      </div>
      {attempt?.status === 'failed' && (
        <p className="callout danger" role="alert">
          {attempt.message}
        </p>
      )}
      {attempt && !isCurrent(attempt, scenario, choice.kind) && (
        <p className="callout warning">
          The case has changed since this study began. Run it again to measure the present one.
        </p>
      )}
      {results && <StudyResults {...{ results, variable, hidden, isRunning }} />}
    </section>
  );
}

function statusOf({ status, results }: Attempt): string {
  const all = results?.measurements ?? [];
  const count = all.filter(Boolean).length;
  if (status === 'stopped') return results ? `Stopped at ${count} of ${all.length} points.` : '';
  return status === 'done' ? `Done: ${count} points.` : '';
}

/** The slider does not date a study that sets the Courant number itself. */
function isCurrent(attempt: Attempt, scenario: Scenario, kind: StudyKind): boolean {
  const ignored = ['title', 'probes', 'unlinked', ...(kind === 'courant' ? ['courant'] : [])];
  const facts = (of: Scenario): string =>
    JSON.stringify(of, (key, value: unknown) => (ignored.includes(key) ? undefined : value));
  return attempt.scenario === scenario || facts(attempt.scenario) === facts(scenario);
}
