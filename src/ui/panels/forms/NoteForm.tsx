import type { ReactNode } from 'react';
import { CheckField } from '../../kit/controls/Field.tsx';
import { ProseField } from '../../kit/controls/ProseField.tsx';
import { edit, setValue } from '../../state/editing.ts';
import { withValue } from '../../state/paths.ts';
import { edited, useExplorer } from '../../state/store.ts';

export default function NoteForm(): ReactNode {
  const { note, exercise = false } = useExplorer(edited);
  return (
    <>
      <ProseField
        name="Note above the charts"
        placeholder="Plain text, with TeX between dollar signs: $C > 1$"
        rows={3}
        value={note}
        onChange={(text) => edit((old) => withValue(old, ['note'], text || undefined), 'note')}
      />
      <CheckField
        name="Hide hints, verdicts and cures"
        help="For an exercise. Warnings and breakdowns are still told."
        value={exercise}
        onChange={(isOn) => setValue(['exercise'], isOn || undefined)}
      />
    </>
  );
}
