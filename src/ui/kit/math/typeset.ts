import katex from 'katex';
import 'katex/dist/katex.min.css';

/** In ems: no rule or space may be larger. */
const LARGEST = 10;

/** KaTeX escapes all text, and without `trust` makes no link, image or attribute of its input. */
export function typeset(tex: string, displayMode: boolean): string {
  try {
    return katex.renderToString(tex, {
      displayMode,
      throwOnError: false,
      errorColor: 'var(--danger)',
      strict: false,
      trust: false,
      maxSize: LARGEST,
    });
  } catch {
    // Braces that are nested thousands deep exhaust the stack.
    return Object.assign(document.createElement('span'), { textContent: tex }).innerHTML;
  }
}
