import type { ReactNode } from 'react';
import { Dialog } from '../../kit/controls/Dialog.tsx';
import { TOO_LARGE } from '../../state/address.ts';
import { titleOf } from '../../state/origin.ts';
import { useExplorer } from '../../state/store.ts';
import { fitting, leftOut, ROOM } from '../../state/stored-overlay.ts';
import { Links } from './Links.tsx';

export default function Share({ onClose }: { onClose(): void }): ReactNode {
  const title = useExplorer(titleOf);
  const overlay = useExplorer((state) => state.overlay);
  const kept = fitting(overlay, ROOM.link);
  const missing = leftOut(overlay, kept);
  return (
    <Dialog title="Share" onClose={onClose}>
      {missing && (
        <p className="callout warning">
          {missing} are too large for a link. Send the file too, to be dropped on the page.
        </p>
      )}
      <Links
        linked={useExplorer.getState()}
        title={title}
        holds={`the case, ${kept ? 'your results, ' : ''}the view and the time`}
        tooLarge={TOO_LARGE}
      />
    </Dialog>
  );
}
