import { type ReactNode, useState } from 'react';
import { Copyable } from '../../kit/controls/Copyable.tsx';
import { linkTo } from '../../state/address.ts';
import type { LinkState } from '../../state/store.ts';

function snippet(link: string, title: string): string {
  const frame = document.createElement('iframe');
  frame.setAttribute('title', `LTS Explorer: ${title}`);
  frame.setAttribute('loading', 'lazy');
  frame.setAttribute('style', 'width: 100%; height: 760px; border: 1px solid #ccc');
  frame.setAttribute('src', link);
  return frame.outerHTML;
}

interface Props {
  linked: LinkState;
  title: string;
  /** To end the sentence "It holds". */
  holds: string;
  tooLarge: string;
}

/** A link and an embed snippet, to copy. */
export function Links({ linked, title, holds, tooLarge }: Props): ReactNode {
  const [[link, embedded]] = useState(() => [linkTo('full', linked), linkTo('embed', linked)]);
  const isLocal = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
  if (!link || !embedded) return <p className="callout warning">{tooLarge}</p>;
  return (
    <>
      <Copyable
        look="primary"
        name="Link"
        note={`It holds ${holds}. Nothing is stored on a server.`}
        text={link}
      />
      <Copyable
        name="Embed snippet"
        note="For a course page: the slider and the charts, without the forms."
        text={snippet(embedded, title)}
      />
      {isLocal && (
        <p className="callout warning">
          This copy runs on your own computer, so its links open only where the same is running. For
          a class, put the site on a web host and share from there.
        </p>
      )}
    </>
  );
}
