import type { ReactNode } from 'react';
import { IconButton } from '../../kit/controls/Button.tsx';
import './forms.css';

interface Props {
  title: string;
  onRemove?: (() => void) | false;
  children?: ReactNode;
}

/** Fields that belong together, such as one piece of the initial data. */
export function Group({ title, onRemove, children }: Props): ReactNode {
  return (
    <div className="group stack" role="group" aria-label={title}>
      <div className="group-title">
        <span>{title}</span>
        {onRemove && <IconButton icon="trash" label={`Remove ${title}`} onClick={onRemove} />}
      </div>
      {children}
    </div>
  );
}
