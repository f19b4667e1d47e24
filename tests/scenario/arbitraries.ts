import fc from 'fast-check';
import { PRESETS } from '../../src/catalogue/presets/index.ts';
import { isWithin } from '../../src/numerics/core/description.ts';
import { inputsOf, modelOf, schemesFor } from '../../src/scenario/format/settings.ts';

const between = (min, max) =>
  fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

function setting(option) {
  if (option.kind === 'flag') return sometimes(fc.boolean());
  const value =
    option.kind === 'choice'
      ? fc.constantFrom(...option.choices.map(({ value }) => value))
      : fc.constantFrom(
          ...[0, 0.2, 1, 2, 5].filter((value) => isWithin(value, option.range ?? {})),
        );
  return option.suggested === undefined ? sometimes(value) : value;
}

const scheme = ({ type, options, templates }) =>
  templates
    ? fc.constantFrom(...templates.map(({ options }) => ({ type, ...options })))
    : fc.record({
        type: fc.constant(type),
        ...Object.fromEntries(options.map((option) => [option.key, setting(option)])),
      });

/** A preset's piece with each number scaled, where the variable's range allows that. */
function varied(piece, inputs) {
  const entries = inputs
    .filter(({ key }) => typeof piece[key] === 'number')
    .map(({ key, input }) => [
      key,
      fc
        .constantFrom(1, 1, 1, 0, -1, 0.01, 0.9, 1.1, 5)
        .map((factor) =>
          isWithin(factor * piece[key], input) ? factor * piece[key] + 0 : piece[key],
        ),
    ]);
  return fc.record(Object.fromEntries(entries)).map((values) => ({ ...piece, ...values }));
}

/** Small scenarios of every model, scheme, option and boundary, with the scales of a preset. */
export const scenarios = fc.constantFrom(...PRESETS).chain(({ scenario: preset }) => {
  const { model, domain, endTime, initial } = preset;
  const ends = modelOf(preset).description.boundaries.filter((type) => type !== 'given');
  const run = fc.record({
    scheme: fc.constantFrom(...schemesFor(preset)).chain(scheme),
    label: sometimes(fc.string({ unit: 'binary' })),
    courant: fc.oneof(between(0.5, 1), between(1, 40), fc.integer({ min: 1, max: 4 })),
    jitter: fc.boolean(),
    safeguard: fc.boolean(),
    source: fc.constantFrom(undefined, undefined, 'unsplit', 'central', 'upwind', 'strang'),
  });
  return fc
    .record({
      title: fc.string({ unit: 'binary' }),
      cells: fc.integer({ min: 1, max: 16 }),
      initial: fc.tuple(...initial.map((piece) => varied(piece, inputsOf(preset)))),
      boundary: fc.constantFrom(
        preset.boundary,
        ...ends.map((type) => ({ left: { type }, right: { type } })),
      ),
      runs: fc.array(run, { minLength: 1, maxLength: 2 }),
    })
    .map((parts) => JSON.parse(JSON.stringify({ version: 1, model, domain, endTime, ...parts })));
});

const TOKENS = [
  ...'()[]{},;:"\'^*/+-.#\n\r\t \0\ufeff−πe1x',
  ...['1e999', 'null', 'true', '__proto__', 'constructor', 'min(', 'table', '/*', '\\u', 'NaN'],
];

/** The text with a few stretches replaced, removed or doubled. */
export const damaged = (texts) =>
  fc
    .tuple(
      texts,
      fc.array(
        fc.tuple(
          fc.nat(),
          fc.nat(6),
          fc.oneof(fc.constantFrom('', ...TOKENS), fc.string({ unit: 'binary' })),
        ),
        { minLength: 1, maxLength: 4 },
      ),
    )
    .map(([text, edits]) =>
      edits.reduce((edited, [place, length, insert]) => {
        const at = place % (edited.length + 1);
        return edited.slice(0, at) + insert + edited.slice(at + length);
      }, text),
    );

/** The object with one value, at any depth, replaced by any other. */
export const mistyped = (objects) =>
  fc
    .tuple(
      objects,
      fc.array(fc.nat(), { minLength: 1, maxLength: 5 }),
      fc.oneof(fc.jsonValue(), fc.constantFrom(...TOKENS)),
    )
    .map(([object, turns, value]) => replaced(object, turns, value));

function replaced(node, [turn, ...rest], value) {
  const keys = typeof node === 'object' && node !== null ? Object.keys(node) : [];
  if (turn === undefined || keys.length === 0) return value;
  const key = keys[turn % keys.length];
  const copy = Array.isArray(node) ? [...node] : { ...node };
  return Object.assign(copy, { [key]: replaced(node[key], rest, value) });
}
