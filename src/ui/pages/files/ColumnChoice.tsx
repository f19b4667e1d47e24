import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Choice, Preview, Reading, Subject } from '../../../scenario/files/csv/read.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { Dialog } from '../../kit/controls/Dialog.tsx';
import { formatCount } from '../../kit/math/format.ts';
import { type ColumnQuestion, readInWorker, useColumnQuestion } from '../../state/files/tables.ts';

function close(): void {
  useColumnQuestion.setState({ question: undefined });
}

/** A long number without the digits that only widen its column. */
function shortened(cell = ''): string {
  if (cell.length <= 12) return cell;
  return Number.isFinite(Number(cell))
    ? String(Number(Number(cell).toPrecision(7)))
    : `${cell.slice(0, 12)}…`;
}

function Columns(props: {
  preview: Preview;
  subject: Subject;
  onChange(roles: Preview['roles']): void;
}): ReactNode {
  const { names, roles, rows } = props.preview;
  const choices = [
    ['', 'Leave out'],
    ['x', 'Position x'],
    ...props.subject.variables.map(({ key, name }) => [key, name]),
    ['time', 'Time'],
    ['run', 'Name of the run'],
  ];
  // A role moves from the column that had it.
  const assign = (column: number, role?: string): void =>
    props.onChange(
      roles.map((old, index) => (index === column ? role : old === role ? undefined : old)),
    );
  return (
    <div className="column-choice">
      <table className="table" aria-label="The first rows">
        <thead>
          <tr>
            {roles.map((role = '', column) => (
              <th key={column} scope="col">
                <label>
                  {names[column]?.slice(0, 30) || `Column ${column + 1}`}
                  <select
                    className="input"
                    value={role}
                    onChange={({ target }) => assign(column, target.value || undefined)}
                  >
                    {choices.map(([key, name]) => (
                      <option key={key} value={key}>
                        {name}
                      </option>
                    ))}
                  </select>
                </label>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {roles.map((role, column) => (
                <td key={column} className={role ? undefined : 'left-out'}>
                  {shortened(cells[column])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The first rows of a table, with a choice of what each column holds. */
export default function ColumnChoice({ question }: { question: ColumnQuestion }): ReactNode {
  const { file, subject } = question;
  const [reading, setReading] = useState<Reading>(question.reading);
  const [preview, setPreview] = useState(question.reading.preview);
  const [isBusy, setBusy] = useState(false);
  const isOpen = useRef(true);
  useEffect(() => {
    isOpen.current = true;
    return () => void (isOpen.current = false);
  }, []);

  const attempt = async (work: () => Promise<void>): Promise<void> => {
    setBusy(true);
    try {
      await work();
    } catch (error) {
      setReading({ profiles: [], needsChoice: true, problem: (error as Error).message });
    }
    setBusy(false);
  };
  const reread = async (choice: Choice): Promise<Reading> => {
    const next = await readInWorker(file, subject, choice);
    setReading(next);
    if (next.preview) setPreview(next.preview);
    return next;
  };
  const confirm = async (): Promise<void> => {
    const { roles, isTransposed } = preview;
    const { profiles } =
      reading.profiles.length > 0 ? reading : await reread({ roles, isTransposed });
    if (profiles.length === 0 || !isOpen.current) return;
    question.take(profiles);
    close();
  };
  const swap = async (): Promise<void> => {
    await reread({ isTransposed: !preview.isTransposed });
  };
  const choose = (roles: Preview['roles']): void => {
    setPreview({ ...preview, roles });
    setReading({ profiles: [], needsChoice: true });
  };

  const notes = reading.profiles.at(0)?.notes ?? [];
  const hasValues = subject.variables.some(({ key }) => preview.roles.includes(key));
  const hasX = preview.roles.includes('x');
  return (
    <Dialog wide title="What does each column hold?" onClose={close}>
      <p className="file-name">
        {file.name}, {formatCount(preview.rowCount)} rows. {notes.join(' ')}
      </p>
      {reading.problem && (
        <p className="callout warning" role="alert">
          {reading.problem}
        </p>
      )}
      <Columns preview={preview} subject={subject} onChange={choose} />
      {!hasX && (
        <p className="help">
          With no column for x, the rows are taken as equal cells that fill the domain.
        </p>
      )}
      <div className="row">
        <Button
          look="primary"
          disabled={!hasValues}
          onClick={() => isBusy || void attempt(confirm)}
        >
          {isBusy ? 'Reading…' : hasX ? 'Use these columns' : 'Use as equal cells'}
        </Button>
        {preview.canTranspose && (
          <Button onClick={() => isBusy || void attempt(swap)}>Swap rows and columns</Button>
        )}
        <Button onClick={close}>Cancel</Button>
      </div>
    </Dialog>
  );
}
