import { Fragment, lazy, type ReactNode, Suspense, useState } from 'react';
import { variantsOf } from '../../../catalogue/gallery/shelves.ts';
import type { Preset } from '../../../catalogue/presets/preset.ts';
import { Icon } from '../../kit/controls/Icon.tsx';
import { useExplorer } from '../../state/store.ts';

// The cases can be chosen without their pictures, be those late or lost.
const CasePicture = lazy(() =>
  import('./CasePicture.tsx').catch(() => ({ default: (): ReactNode => null })),
);

interface Props {
  presets: Preset[];
  /** Whether each offers its variants. */
  folding?: boolean;
  onOpen(preset: Preset): void;
}

function CaseButton({ preset, onOpen }: { preset: Preset } & Pick<Props, 'onOpen'>): ReactNode {
  const isCurrent = useExplorer((state) => state.preset === preset.id);
  const { id, lookFor, scenario } = preset;
  return (
    <button
      type="button"
      className="case"
      title={lookFor}
      aria-label={scenario.title}
      aria-current={isCurrent}
      onClick={() => onOpen(preset)}
    >
      <span className="case-picture">
        <Suspense>
          <CasePicture id={id} />
        </Suspense>
      </span>
      <b>{scenario.title}</b>
      <span className="help">{lookFor}</span>
    </button>
  );
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

export function CaseCards({ presets, folding, onOpen }: Props): ReactNode {
  const [unfolded, setUnfolded] = useState<Preset>();
  return (
    <ul className="case-cards">
      {presets.map((preset) => {
        const variants = folding ? variantsOf(preset) : [];
        const isOpen = preset === unfolded;
        const count = `${variants.length} variant${variants.length === 1 ? '' : 's'}`;
        return (
          <Fragment key={preset.id}>
            <li className="case-card">
              <CaseButton preset={preset} onOpen={onOpen} />
              {variants.length > 0 && (
                <button
                  type="button"
                  className="case-fold"
                  aria-label={`${count} of ${preset.scenario.title}`}
                  aria-expanded={isOpen}
                  onClick={() => setUnfolded(isOpen ? undefined : preset)}
                >
                  <Icon name="chevron" />
                  {count}
                </button>
              )}
            </li>
            {isOpen && (
              <li className="case-variants" ref={reveal}>
                <CaseCards presets={variants} onOpen={onOpen} />
              </li>
            )}
          </Fragment>
        );
      })}
    </ul>
  );
}
