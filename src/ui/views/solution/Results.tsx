import type { ReactNode } from 'react';
import { RunLabel } from '../../kit/charts/RunLabel.tsx';
import { RunSwatch } from '../../kit/charts/Swatch.tsx';
import { Button } from '../../kit/controls/Button.tsx';
import { formatCount, formatNumber } from '../../kit/math/format.ts';
import { Sym } from '../../kit/math/Sym.tsx';
import type { Display } from '../../state/display.ts';
import { useSolution } from '../../state/solution.ts';
import { useExplorer } from '../../state/store.ts';

/** Each run's figures at the time shown, for the first charted variable. */
export function Results({ display }: { display: Display }): ReactNode {
  const { key, symbol } = display.charted[0];
  const offersReference = useSolution((solution) => solution.offersReference);
  const failure = useSolution((solution) => solution.referenceFailure);
  return (
    <>
      <table className="table results" aria-label="Results">
        <thead>
          <tr>
            <th scope="col">Run</th>
            <th scope="col" title="Δx times the sum of the distances from the reference">
              L1 error in&nbsp;<Sym>{symbol}</Sym>
            </th>
            <th scope="col">Steps</th>
            <th scope="col" title="The sum of the jumps between neighbouring cells">
              Total variation
            </th>
            <th
              scope="col"
              title="The largest relative change of a conserved sum, net of boundaries and sources"
            >
              <span className="in-full">Conservation drift</span>
              <span className="in-brief">Drift</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {display.runs.map(({ index, label, frame }) => (
            <tr key={index}>
              <th scope="row">
                <RunSwatch index={index} /> <RunLabel>{label}</RunLabel>
              </th>
              <td>{frame.failure ? 'broke down' : formatNumber(frame.error?.[key] ?? NaN)}</td>
              <td>
                {formatCount(frame.steps)}
                {frame.retries > 0 && (
                  <span className="help"> + {formatCount(frame.retries)} retried</span>
                )}
              </td>
              <td>{formatNumber(frame.totalVariation[key], 4)}</td>
              <td>{formatNumber(Math.max(...Object.values(frame.drift).map(Math.abs)), 1)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {failure && (
        <p className="callout warning">
          The reference run broke down at <i>t</i> = {formatNumber(failure.time)} s, so there are no
          errors beyond that. {failure.reason}
        </p>
      )}
      {display.frame.noReference && (
        <p className="help">
          There is no exact solution to compare with. {display.frame.noReference}
        </p>
      )}
      {offersReference && (
        <Button look="link" onClick={() => useExplorer.setState({ computeReference: true })}>
          Compute a fine-grid reference, to measure the errors
        </Button>
      )}
    </>
  );
}
