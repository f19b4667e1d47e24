import { labelOf, modelOf } from '../../scenario/format/settings.ts';
import { variablesOf } from '../../scenario/format/variables.ts';
import { PRESETS } from '../presets/index.ts';
import type { Preset } from '../presets/preset.ts';
import { FOLDED } from './shelves.ts';
import { topicsOf, traitsOf } from './topics.ts';

/** Without case, accents or punctuation, with CO₂ as co2, and with -ize as -ise. */
function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('iz', 'is');
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** What is searched, the most telling first. */
function textsOf(preset: Preset): string[][] {
  const { id, group, lookFor, source, charted, scenario } = preset;
  const variables = variablesOf(scenario).filter(
    (variable) => variable.charted === true || charted?.includes(variable.key),
  );
  return [
    [scenario.title],
    [id, group, modelOf(scenario).description.name, ...topicsOf(preset)],
    [lookFor, ...scenario.runs.map((run) => labelOf(scenario, run))],
    [source, ...variables.map(({ name }) => name), ...traitsOf(preset)],
  ];
}

/** A space goes before each word, so that "sine" is not found in "cosine". */
const spaced = (words: string[]): string => words.map((word) => ` ${word}`).join('');

/** Of two equal matches, a parent goes before a variant. */
const INDEX = PRESETS.toSorted((a, b) => Number(FOLDED.has(a)) - Number(FOLDED.has(b))).map(
  (preset) => ({
    preset,
    texts: textsOf(preset).map((parts) => spaced(wordsOf(parts.join(' ')))),
  }),
);

const singular = (word: string): string => (word.length > 3 ? word.replace(/s$/, '') : word);

/** The presets that have every word, the best first: those with the very phrase lead. */
export function searchPresets(query: string): Preset[] {
  const words = wordsOf(query);
  const having = (phrases: string[]): Preset[] =>
    INDEX.map(({ preset, texts }) => ({
      preset,
      ranks: phrases.map((phrase) => texts.findIndex((text) => text.includes(phrase))),
    }))
      .filter(({ ranks }) => !ranks.includes(-1))
      .sort((a, b) => Math.max(...a.ranks) - Math.max(...b.ranks))
      .map(({ preset }) => preset);
  if (words.length === 0) return [];
  const stems = words.map(singular);
  const exact = having([spaced([...words.slice(0, -1), ...stems.slice(-1)])]);
  return [...new Set([...exact, ...having(stems.map((stem) => spaced([stem])))])];
}
