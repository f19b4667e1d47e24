/** A stretch of a text: plain words, TeX within a line, or TeX on a line of its own. */
export interface Stretch {
  kind: 'words' | 'inline' | 'block';
  text: string;
}

/** An escaped dollar, $$…$$ or $…$. One before a digit closes nothing, as in "$5 or $6". */
const MARKS = /\\\$|\s?\$\$((?:\\.|[^\\$])+)\$\$\s?|\$((?:\\.|[^\\$])+)\$(?!\d)/gs;

/** Dollar signs are the only markup, and one without a partner is only a dollar sign. */
export function stretchesOf(paragraph: string): Stretch[] {
  const stretches: Stretch[] = [];
  let from = 0;
  for (const { 0: whole, 1: block, 2: inline, index } of paragraph.matchAll(MARKS)) {
    stretches.push({ kind: 'words', text: paragraph.slice(from, index) });
    const kind = block ? 'block' : inline ? 'inline' : 'words';
    stretches.push({ kind, text: block ?? inline ?? '$' });
    from = index + whole.length;
  }
  stretches.push({ kind: 'words', text: paragraph.slice(from) });
  return stretches.filter(({ text }) => text !== '');
}

export function paragraphsOf(text: string): string[] {
  return text
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim())
    .filter(Boolean);
}
