import type { Work } from '../../../catalogue/sources/works.ts';

const LATEX: Record<string, string | undefined> = {
  '&': '\\&',
  '–': '--',
  '’': "'",
  '₂': '$_2$',
  å: '{\\aa}',
  ü: '{\\"u}',
};

function latex(text: string): string {
  return [...text].map((character) => LATEX[character] ?? character).join('');
}

const ENTRIES = {
  article: { type: 'article', venueField: 'journal' },
  thesis: { type: 'mastersthesis', venueField: 'school' },
  proceedings: { type: 'inproceedings', venueField: 'booktitle' },
};

export function bibtex({ kind, authors, title, venue, year, volume, pages }: Work): string {
  const { type, venueField } = ENTRIES[kind];
  const key = `${authors[0].split(' ').at(-1)}${year}`.toLowerCase();
  const fields = {
    author: authors.join(' and '),
    // The inner braces keep the capitals of names and acronyms.
    title: `{${title}}`,
    [venueField]: venue,
    volume,
    pages,
    year,
  };
  const lines = Object.entries(fields).flatMap(([name, value]) =>
    value === undefined ? [] : `  ${name} = {${latex(String(value))}}`,
  );
  return `@${type}{${key},\n${lines.join(',\n')}\n}`;
}
