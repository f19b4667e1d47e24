/** The works that the descriptions of schemes and models cite. */
import { modelOf, schemeOf } from '../../scenario/format/settings.ts';
import type { Run, Scenario } from '../../scenario/format/types.ts';
import { type Paper, PAPERS } from './citations.ts';

export type Work = Omit<Paper, 'id' | 'name'>;

const ROE: Work = {
  kind: 'article',
  authors: ['P. L. Roe'],
  title: 'Approximate Riemann solvers, parameter vectors, and difference schemes',
  venue: 'Journal of Computational Physics',
  year: 1981,
  volume: 43,
  pages: '357–372',
};

const LEVEQUE: Work = {
  kind: 'article',
  authors: ['R. J. LeVeque'],
  title: 'A large time step generalization of Godunov’s method for systems of conservation laws',
  venue: 'SIAM Journal on Numerical Analysis',
  year: 1985,
  volume: 22,
  pages: '1051–1073',
};

const WORKS = new Map<string, Work>([
  ...PAPERS.map((paper) => [paper.id, paper] as const),
  ['roe', ROE],
  ['leveque', LEVEQUE],
]);

export function worksFor(scenario: Pick<Scenario, 'model'>, runs: Pick<Run, 'scheme'>[]): Work[] {
  const ids = [...runs.map(schemeOf), modelOf(scenario)].flatMap(
    ({ description }) => description.cites ?? [],
  );
  return [...new Set(ids)].flatMap((id) => WORKS.get(id) ?? []);
}
