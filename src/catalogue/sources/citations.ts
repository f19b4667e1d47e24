export type PaperId = 'hll' | 'two-fluid' | 'tvd' | 'thesis' | 'mixture' | 'co2' | 'two-pressure';

export interface Paper {
  id: PaperId;
  /** What the app and the docs call it. */
  name: string;
  kind: 'article' | 'thesis' | 'proceedings';
  authors: readonly string[];
  title: string;
  /** The journal, the proceedings or the university. */
  venue: string;
  year: number;
  volume?: number;
  pages?: string;
}

export const PAPERS: readonly Paper[] = [
  {
    id: 'thesis',
    name: 'Thesis',
    kind: 'thesis',
    authors: ['Anders Aase Solberg'],
    title: 'Large Time Step explicit schemes for partial differential evolution equations',
    venue: 'Norwegian University of Science and Technology',
    year: 2016,
  },
  {
    id: 'tvd',
    name: 'TVD paper',
    kind: 'article',
    authors: ['Sofia Lindqvist', 'Peder Aursand', 'Tore Flåtten', 'Anders Aase Solberg'],
    title: 'Large Time Step TVD schemes for hyperbolic conservation laws',
    venue: 'SIAM Journal on Numerical Analysis',
    year: 2016,
    volume: 54,
    pages: '2775–2798',
  },
  {
    id: 'hll',
    name: 'HLL paper',
    kind: 'article',
    authors: ['Marin Prebeg', 'Tore Flåtten', 'Bernhard Müller'],
    title: 'Large Time Step HLL and HLLC schemes',
    venue: 'ESAIM: Mathematical Modelling and Numerical Analysis',
    year: 2018,
    volume: 52,
    pages: '1239–1260',
  },
  {
    id: 'two-fluid',
    name: 'Two-fluid paper',
    kind: 'article',
    authors: ['Marin Prebeg', 'Tore Flåtten', 'Bernhard Müller'],
    title: 'Large Time Step Roe scheme for a common 1D two-fluid model',
    venue: 'Applied Mathematical Modelling',
    year: 2017,
    volume: 44,
    pages: '124–142',
  },
  {
    id: 'mixture',
    name: 'Mixture paper',
    kind: 'proceedings',
    authors: ['Alexandre Morin', 'Peder K. Aursand', 'Tore Flåtten', 'Svend T. Munkejord'],
    title: 'Numerical resolution of CO₂ transport dynamics',
    venue: 'SIAM Conference on Mathematics for Industry',
    year: 2009,
  },
  {
    id: 'co2',
    name: 'CO₂ paper',
    kind: 'article',
    authors: ['Morten Hammer', 'Alexandre Morin'],
    title: 'A method for simulating two-phase pipe flow with real equations of state',
    venue: 'Computers & Fluids',
    year: 2014,
    volume: 100,
    pages: '45–58',
  },
  {
    id: 'two-pressure',
    name: 'Two-pressure paper',
    kind: 'article',
    authors: ['Pan Wu', 'Fei Chao', 'Dan Wu', 'Jianqiang Shan', 'Junli Gou'],
    title:
      'Implementation and comparison of high-resolution spatial discretization schemes for solving two-fluid seven-equation two-pressure model',
    venue: 'Science and Technology of Nuclear Installations',
    year: 2017,
    volume: 2017,
    pages: '4252975',
  },
];

/** The reference as a bibliography prints it. */
export function citation({
  authors,
  title,
  kind,
  venue,
  volume,
  year,
  pages,
}: Omit<Paper, 'id' | 'name'>): string {
  const place = [kind === 'thesis' && 'Master’s thesis,', venue, volume, `(${year})`, pages];
  return `${authors.join(', ')}: ${title}. ${place.filter(Boolean).join(' ')}.`;
}
