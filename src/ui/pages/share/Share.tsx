import { type ReactNode, useState } from 'react';
import { Copyable } from '../../kit/controls/Copyable.tsx';
import { Dialog } from '../../kit/controls/Dialog.tsx';
import { linkTo, TOO_LARGE } from '../../state/address.ts';
import { useExplorer } from '../../state/store.ts';

function snippet(link: string, title: string, height: number): string {
  const frame = document.createElement('iframe');
  frame.setAttribute('title', `LTS Explorer: ${title}`);
  frame.setAttribute('loading', 'lazy');
  frame.setAttribute('style', `width: 100%; height: ${height}px; border: 1px solid #ccc`);
  frame.setAttribute('src', link);
  return frame.outerHTML;
}

export default function Share({ onClose }: { onClose(): void }): ReactNode {
  const title = useExplorer(({ scenario }) => scenario.title ?? 'a case');
  const inLesson = useExplorer(({ lesson }) => lesson !== undefined);
  const [[link, embedded]] = useState(() => [linkTo('full'), linkTo('embed')]);
  const isLocal = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
  return (
    <Dialog title="Share" onClose={onClose}>
      {link && embedded ? (
        <>
          <Copyable
            name="Link"
            note="It holds the case, the view and the time. Nothing is stored on a server."
            text={link}
          />
          <Copyable
            name="Embed snippet"
            note="For a course page: the slider and the charts, without the forms."
            text={snippet(embedded, title, inLesson ? 1100 : 760)}
          />
          {isLocal && (
            <p className="callout warning">
              This copy runs on your own computer, so its links open only where the same is running.
              For a class, put the site on a web host and share from there.
            </p>
          )}
        </>
      ) : (
        <p className="callout warning">{TOO_LARGE}</p>
      )}
    </Dialog>
  );
}
