import type { ReactNode } from 'react';
import { create } from 'zustand';
import { notify } from '../notices.ts';
import './math.css';

const useTypesetter = create<{ typeset?(tex: string, block: boolean): string }>(() => ({}));
let loading: Promise<unknown> | undefined;

function loadTypesetter(): void {
  loading ??= import('./typeset.ts').then(
    ({ typeset }) => useTypesetter.setState({ typeset }),
    () =>
      notify('The typesetter could not be loaded, so formulas are shown as TeX.', {
        tone: 'warning',
      }),
  );
}

/** Typeset mathematics. KaTeX loads when the first formula is shown. */
export function Tex({ children, block = false }: { children: string; block?: boolean }): ReactNode {
  const { typeset } = useTypesetter();
  const className = block ? 'tex block' : 'tex';
  if (!typeset) {
    return (
      <span className={`${className} pending`} ref={loadTypesetter}>
        {children}
      </span>
    );
  }
  return (
    <span
      className={className}
      // A wide formula scrolls, which a keyboard must be able to do too.
      tabIndex={block ? 0 : undefined}
      dangerouslySetInnerHTML={{ __html: typeset(children, block) }}
    />
  );
}

/** Our own sentences, with TeX between dollar signs. */
export function Prose({ children }: { children: string }): ReactNode {
  return children
    .split('$')
    .map((part, index) => (index % 2 ? <Tex key={index}>{part}</Tex> : part));
}
