import { type ReactNode, useState } from 'react';
import { Icon } from './Icon.tsx';
import { reveal } from './reveal.ts';
import './controls.css';

interface Props {
  title: string;
  /** A few words on what is set inside. */
  note?: string;
  /** Whether a field inside is at fault. */
  faulty?: boolean;
  children: ReactNode;
}

/** Detail that is neither shown nor rendered until it is asked for. */
export function Fold({ title, note, faulty, children }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <div className="fold" ref={open ? reveal : undefined}>
      <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        <Icon name="chevron" />
        <span className="fold-title">{title}</span>{' '}
        <span className={faulty ? 'help faulty' : 'help'}>
          {faulty ? 'needs a correction' : note}
        </span>
      </button>
      {open && <div className="fold-body stack">{children}</div>}
    </div>
  );
}
