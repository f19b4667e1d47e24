import { type KeyboardEvent, type ReactNode, useId } from 'react';
import './controls.css';

interface Props {
  label: string;
  tabs: readonly { id: string; name: string }[];
  current: string;
  onChange(id: string): void;
  /** The current tab's panel. */
  children: ReactNode;
}

/** React Aria's tabs would add 30 kB to the first load, so these follow the ARIA pattern by hand. */
export function Tabs({ label, tabs, current, onChange, children }: Props): ReactNode {
  const prefix = useId();
  const move = (event: KeyboardEvent): void => {
    const at = tabs.findIndex(({ id }) => id === current);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const { id } = tabs[(to + tabs.length) % tabs.length];
    document.getElementById(prefix + id)?.focus();
    onChange(id);
  };
  return (
    <>
      <div className="tabs" role="tablist" aria-label={label} onKeyDown={move}>
        {tabs.map(({ id, name }) => (
          <button
            key={id}
            id={prefix + id}
            type="button"
            role="tab"
            aria-selected={id === current}
            aria-controls={id === current ? prefix : undefined}
            tabIndex={id === current ? 0 : -1}
            onClick={() => id !== current && onChange(id)}
          >
            {name}
          </button>
        ))}
      </div>
      <div id={prefix} className="tab-panel" role="tabpanel" aria-labelledby={prefix + current}>
        {children}
      </div>
    </>
  );
}
