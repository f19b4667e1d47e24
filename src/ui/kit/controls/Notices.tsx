import type { ReactNode } from 'react';
import { dismiss, useNotices } from '../notices.ts';
import { Button, IconButton } from './Button.tsx';
import './notices.css';

export function Notices(): ReactNode {
  return (
    // The attribute keeps the notices within reach while a dialog is open.
    <section className="notices" aria-label="Notices" aria-live="polite" data-react-aria-top-layer>
      {useNotices().map((notice) => (
        <div
          key={notice.text}
          className={`notice ${notice.tone}`}
          role={notice.tone === 'info' ? undefined : 'alert'}
        >
          <p>{notice.text}</p>
          {notice.action && (
            <Button
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </section>
  );
}
