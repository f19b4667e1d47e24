import type { ReactNode } from 'react';
import { Button } from '../../kit/controls/Button.tsx';
import { Dialog } from '../../kit/controls/Dialog.tsx';
import { importInitialData, overlayResults } from '../../state/files/opening.ts';

/** A table may be either of two things, and only the user knows which. */
export default function DroppedTable(props: { file: File; onClose(): void }): ReactNode {
  const { file, onClose } = props;
  const readWith = (read: (file: File) => void): void => {
    onClose();
    read(file);
  };
  return (
    <Dialog title="Open a table" onClose={onClose}>
      <p className="file-name">What does {file.name} hold?</p>
      <div className="row">
        <Button look="primary" onClick={() => readWith(overlayResults)}>
          My results, to compare
        </Button>
        <Button onClick={() => readWith(importInitialData)}>Initial data</Button>
      </div>
    </Dialog>
  );
}
