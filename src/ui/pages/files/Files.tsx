import { lazy, type ReactNode, useEffect, useState } from 'react';
import { Guard } from '../../kit/controls/Guard.tsx';
import { notify } from '../../kit/notices.ts';
import { useAppearance } from '../../kit/theme/appearance.ts';
import { openJsonFile } from '../../state/files/opening.ts';
import { useColumnQuestion } from '../../state/files/tables.ts';
import { useOverlayLayer } from '../../state/overlay.ts';
import { showDialog } from '../../state/viewing.ts';
import './files.css';

const ColumnChoice = lazy(() => import('./ColumnChoice.tsx'));
const DroppedTable = lazy(() => import('./DroppedTable.tsx'));

/** By its name, or by how it begins, in any encoding: with a brace or a comment. */
async function isJson(file: File): Promise<boolean> {
  const start = await file
    .slice(0, 200)
    .text()
    .catch(() => '');
  return /\.jsonc?$/i.test(file.name) || /^[\s\0\ufffd]*[{/]/.test(start);
}

/** Takes the files that are dropped anywhere on the page, and draws a user's results. */
export default function Files(): ReactNode {
  const embedded = useAppearance(({ mode }) => mode === 'embed');
  const [hovering, setHovering] = useState(false);
  const [table, setTable] = useState<File>();
  const question = useColumnQuestion((state) => state.question);
  useOverlayLayer();

  useEffect(() => {
    if (embedded) return;
    const take = async ([file, ...others]: FileList): Promise<void> => {
      if (!file) return;
      if (others.length > 0) notify(`Of the files dropped, only ${file.name} is read.`);
      if (await isJson(file)) return openJsonFile(file);
      showDialog(undefined);
      setTable(file);
    };
    // Entering a child comes before leaving its parent, so the depth is 0 only outside the page.
    let depth = 0;
    const hear = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'dragenter') depth++;
      if (event.type === 'dragleave') depth = Math.max(0, depth - 1);
      if (event.type === 'drop') {
        depth = 0;
        void take(event.dataTransfer.files);
      }
      setHovering(depth > 0);
    };
    const unmounted = new AbortController();
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, hear, { signal: unmounted.signal });
    }
    return () => unmounted.abort();
  }, [embedded]);

  return (
    <>
      {hovering && (
        <div className="drop-sign">
          <p>Drop a scenario, a lesson, or a CSV of initial data or results</p>
        </div>
      )}
      {table && (
        <Guard name="Reading a table">
          <DroppedTable file={table} onClose={() => setTable(undefined)} />
        </Guard>
      )}
      {question && (
        <Guard name="Choosing columns">
          <ColumnChoice key={question.id} question={question} />
        </Guard>
      )}
    </>
  );
}
