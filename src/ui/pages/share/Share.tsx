import type { ReactNode } from 'react';
import { Dialog } from '../../kit/controls/Dialog.tsx';
import { TOO_LARGE } from '../../state/address.ts';
import { useExplorer } from '../../state/store.ts';
import { Links } from './Links.tsx';

export default function Share({ onClose }: { onClose(): void }): ReactNode {
  const title = useExplorer(({ scenario }) => scenario.title ?? 'a case');
  return (
    <Dialog title="Share" onClose={onClose}>
      <Links
        linked={useExplorer.getState()}
        title={title}
        holds="the case, the view and the time"
        tooLarge={TOO_LARGE}
      />
    </Dialog>
  );
}
