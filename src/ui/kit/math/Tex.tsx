import type { ReactNode } from 'react';
import { create } from 'zustand';
import { notify } from '../notices.ts';
import { paragraphsOf, stretchesOf } from './prose.ts';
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

/** Plain text, with TeX between dollar signs. */
export function Prose({ children }: { children: string }): ReactNode {
  return stretchesOf(children).map(({ kind, text }, index) =>
    kind === 'words' ? (
      text
    ) : (
      <Tex key={index} block={kind === 'block'}>
        {text}
      </Tex>
    ),
  );
}

/** Prose in which an empty line starts a new paragraph. `lead` opens the first. */
export function Paragraphs({ children, lead }: { children: string; lead?: ReactNode }): ReactNode {
  const paragraphs = paragraphsOf(children);
  return (
    <div className="paragraphs">
      {(paragraphs.length > 0 ? paragraphs : ['']).map((paragraph, index) => (
        <p key={index}>
          {index === 0 && lead}
          <Prose>{paragraph}</Prose>
        </p>
      ))}
    </div>
  );
}
