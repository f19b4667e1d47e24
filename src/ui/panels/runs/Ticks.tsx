import { type ReactNode, useState } from 'react';
import { formatNumber } from '../../kit/math/format.ts';
import { useDisplay } from '../../state/display.ts';
import { followsSlider } from '../../state/runs.ts';
import { useSolution } from '../../state/solution.ts';
import { useExplorer } from '../../state/store.ts';
import { useIsWithheld } from '../../state/withheld.ts';
import { scaleOf, shareOf, ticksOf } from './courant-scale.ts';
import { type LimitMark, limitMark } from './used-step.ts';

/** The share of the track that the limit's label takes on either side. */
const ROOM = { exact: 0.2, estimate: 0.25 };

/** While the runs are under way, or break down, the case's last known limit stands. */
function useLimitMark(): LimitMark | undefined {
  const display = useDisplay();
  const outcomes = useSolution((solution) => solution.outcomes);
  const [last, setLast] = useState<{ mark: LimitMark; opened: number }>();
  if (!display) return undefined;
  const { scenario, runs, opened } = display;
  const following = runs.filter(({ run }) => followsSlider(run)).map(({ index }) => index);
  if (following.length === 0) return undefined;
  const mark = limitMark(scenario, following, outcomes);
  if (mark && JSON.stringify({ mark, opened }) !== JSON.stringify(last)) setLast({ mark, opened });
  return mark ?? (last?.opened === opened ? last.mark : undefined);
}

function nameOf({ courant, isEstimate, binds }: LimitMark): string {
  const kind = binds && courant !== 1 ? 'limit' : 'CFL limit';
  return `${isEstimate ? '≈ ' : ''}${formatNumber(courant, 2)} (${kind})`;
}

/** The slider's scale, with a mark where this case meets its limit. */
export function Ticks(): ReactNode {
  const limit = useLimitMark();
  const mark = useIsWithheld() ? undefined : limit;
  const scale = useExplorer(({ scenario }) => scaleOf(scenario));
  const at = mark ? shareOf(mark.courant, scale) : Infinity;
  const room = mark?.isEstimate ? ROOM.estimate : ROOM.exact;
  return (
    <div className="courant-ticks" aria-hidden="true">
      {ticksOf(scale)
        .filter((tick) => Math.abs(shareOf(tick, scale) - at) > room)
        .map((tick) => (
          <span key={tick} style={{ '--at': shareOf(tick, scale) }}>
            {tick}
          </span>
        ))}
      {mark && (
        <span className="cfl" style={{ '--at': at }}>
          {nameOf(mark)}
        </span>
      )}
    </div>
  );
}
