import type { ReactNode } from 'react';
import { Button, IconButton } from '../kit/controls/Button.tsx';
import { Icon } from '../kit/controls/Icon.tsx';
import { chooseTheme, setMode, useAppearance } from '../kit/theme/appearance.ts';
import { linkTo } from '../state/address.ts';
import { redo, undo } from '../state/editing.ts';
import { titleOf } from '../state/origin.ts';
import { PAGES } from '../state/pages.ts';
import { type DialogName, useExplorer } from '../state/store.ts';
import { goTo, showDialog } from '../state/viewing.ts';

function useTitle(): string {
  return useExplorer(titleOf);
}

function CaseButton(): ReactNode {
  const title = useTitle();
  return (
    <Button
      className="case-button"
      aria-haspopup="dialog"
      aria-label={`Case: ${title}`}
      onClick={() => showDialog('Cases')}
    >
      <span className="help">Case</span>
      <span className="case-title">{title}</span>
      <Icon name="chevron" />
    </Button>
  );
}

function Tools(): ReactNode {
  const theme = useAppearance((state) => state.theme);
  const canUndo = useExplorer(({ past, draft }) => past.length > 0 || draft !== undefined);
  const canRedo = useExplorer(({ future }) => future.length > 0);
  const other = theme === 'dark' ? 'light' : 'dark';
  return (
    <div className="header-tools">
      <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={redo} />
      <IconButton
        icon="present"
        label="Present"
        className="present"
        onClick={({ currentTarget }) => {
          currentTarget.blur();
          setMode('present');
        }}
      />
      <IconButton
        icon={other === 'dark' ? 'moon' : 'sun'}
        label={`Use the ${other} theme`}
        onClick={() => chooseTheme(other)}
      />
    </div>
  );
}

function DialogButton({ name }: { name: DialogName }): ReactNode {
  return (
    <Button look="quiet" aria-haspopup="dialog" onClick={() => showDialog(name)}>
      {name}
    </Button>
  );
}

function FullHeader(): ReactNode {
  const view = useExplorer((state) => state.view);
  return (
    <header className="header">
      <div className="brand">
        <h1>LTS Explorer</h1>
        <p className="help">Large Time Step schemes</p>
      </div>
      <CaseButton />
      <nav aria-label="Main">
        <DialogButton name="Lessons" />
        {PAGES.map(({ id, name }) => (
          <Button
            key={id}
            look="quiet"
            aria-current={view === id ? 'page' : undefined}
            onClick={() => goTo({ view: view === id ? 'solution' : id })}
          >
            {name}
          </Button>
        ))}
        <DialogButton name="Share" />
        <DialogButton name="Export" />
      </nav>
      <Tools />
    </header>
  );
}

function EmbedHeader(): ReactNode {
  // Encoding the link takes a moment, so it is made when it is about to be used.
  const refresh = ({ currentTarget }: { currentTarget: HTMLAnchorElement }): void => {
    currentTarget.href = linkTo('full') ?? './';
  };
  return (
    <header className="header slim">
      <h1>{useTitle()}</h1>
      <a
        className="button link"
        href={`./${location.hash}`}
        target="_blank"
        onFocus={refresh}
        onPointerDown={refresh}
      >
        Open in LTS Explorer <Icon name="external" />
      </a>
    </header>
  );
}

function PresentationHeader(): ReactNode {
  return (
    <header className="header slim">
      <h1 className="visually-hidden">LTS Explorer</h1>
      <CaseButton />
      <p className="help shortcuts">
        <kbd>←</kbd> <kbd>→</kbd> Courant number · <kbd>Space</kbd> play · <kbd>,</kbd> <kbd>.</kbd>{' '}
        step · <kbd>1</kbd>–<kbd>9</kbd> runs
      </p>
      <IconButton icon="close" label="End the presentation (Esc)" onClick={() => setMode('full')} />
    </header>
  );
}

const HEADERS = { full: FullHeader, embed: EmbedHeader, present: PresentationHeader };

export function Header(): ReactNode {
  const Current = HEADERS[useAppearance((state) => state.mode)];
  return (
    <>
      <title>{`${useTitle()} · LTS Explorer`}</title>
      <Current />
    </>
  );
}
