import katex from 'katex';
import 'katex/dist/katex.min.css';

/** KaTeX escapes all text, and without `trust` makes no link, image or attribute of its input. */
export function typeset(tex: string, displayMode: boolean): string {
  return katex.renderToString(tex, { displayMode, throwOnError: false, strict: false });
}
