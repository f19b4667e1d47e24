import * as v from 'valibot';
import type { Parameter, Variable } from '../../numerics/core/description.ts';
import { SOURCE_TREATMENTS } from '../../numerics/engine/setup.ts';
import type { ModelDescription } from '../../numerics/models/common/description.ts';
import { MODELS, SCHEMES } from '../../numerics/models/index.ts';
import { quote } from '../format/error.ts';
import { LIMITS } from '../format/limits.ts';
import { didYouMean, listed } from '../format/names.ts';
import { prose } from './texts.ts';
import {
  choice,
  described,
  type Entries,
  expected,
  expression,
  flag,
  list,
  notOneOf,
  number,
  object,
  optional,
  parameterEntries,
  type Schema,
  text,
} from './values.ts';

/** What the shape of a scenario depends on. */
export interface Shape {
  model: ModelDescription;
  inputs: readonly Variable[];
  /** The variables of a `given` boundary. */
  imposables: readonly Variable[];
  /** The variables of an initial formula. */
  initialVariables: readonly string[];
}

const positive = number({ above: 0 });
const cells = number({ min: 1, max: LIMITS.cells }, { integer: true });

export const version = described(
  'The version of the scenario format.',
  v.literal(1, ({ input }) =>
    typeof input === 'number' && input > 1
      ? `This release reads version 1; version ${input} needs a newer one.`
      : expected('1')({ input }),
  ),
);

/** An object whose `type` decides its other keys. */
function typed(
  kinds: readonly { type: string; name: string; parameters: readonly Parameter[] }[],
  unknownType: (issue: { input: unknown }) => string,
): Schema {
  const options = kinds.map(({ type, name, parameters }) =>
    object({ type: described(name, v.literal(type)), ...parameterEntries(parameters) }),
  );
  return v.variant('type', options as v.VariantOptions<'type'>, (issue) =>
    issue.path
      ? unknownType(issue)
      : expected(`an object like { "type": "${kinds[0].type}" }`)(issue),
  );
}

export const model = described(
  'The equations and their parameters.',
  typed(MODELS, notOneOf(MODELS.map(({ type }) => type))),
);

function scheme({ type, schemes }: ModelDescription): Schema {
  const taken = SCHEMES.filter((description) => schemes.includes(description.type));
  return typed(
    taken.map((description) => ({ ...description, parameters: description.options })),
    ({ input }) => {
      const isMisspelt =
        typeof input === 'string' && !SCHEMES.some((other) => other.type === input);
      const hint = isMisspelt ? didYouMean(input, schemes) : '';
      return `The model ${type} takes ${listed(schemes)}, not ${quote(input)}.${hint}`;
    },
  );
}

/** An optional entry for each variable: which are needed depends on the others. */
function perVariable(inputs: readonly Variable[], value: (input: Variable) => Schema): Entries {
  return Object.fromEntries(
    inputs.map((input) => {
      const help = `${input.name}${input.unit && ` (${input.unit})`}.`;
      return [input.key, optional(help, value(input))];
    }),
  );
}

function boundaries({ model, imposables }: Shape): Schema {
  const values = perVariable(imposables, ({ input }) => {
    const value = expression(['t'], input);
    const pieces = list(object({ until: optional('When it ends (s).', positive), value }), 1);
    return v.union([value, pieces], expected('a number, a formula in t, or a list of pieces'));
  });
  const side = object({
    type: choice(model.boundaries),
    values: optional('What a given boundary imposes.', object(values)),
    ghosts: optional('copy (EBC, the default) or steady (SSBC).', choice(['copy', 'steady'])),
  });
  return object({ left: v.optional(side), right: v.optional(side) });
}

function run(shape: Shape): Schema {
  const ownModel = object({
    type: v.optional(choice([shape.model.type])),
    ...parameterEntries(shape.model.parameters, true),
  });
  return object({
    label: optional('Its name in legends and results.', text),
    scheme: described('The numerical scheme and its options.', scheme(shape.model)),
    courant: optional('The Courant number.', number({ above: 0, max: LIMITS.courant })),
    steps: optional(
      'That many equal steps.',
      number({ min: 1, max: LIMITS.steps }, { integer: true }),
    ),
    dt: optional('A fixed step (s).', positive),
    referenceSpeed: optional('Sizes the step in place of the fastest wave (m/s).', positive),
    jitter: optional('Moves the Courant number at random in each step.', flag),
    softStart: optional('Lets the Courant number grow from ½ over the first steps.', flag),
    seed: optional('Seeds the jitter. Default: 1.', number({}, { integer: true })),
    source: optional('How a source is applied.', choice(SOURCE_TREATMENTS)),
    safeguard: optional('Retries a step that breaks down with half the step.', flag),
    unlinked: optional("Keeps its Courant number when the app's slider moves.", flag),
    cells: optional('Its own number of cells.', cells),
    boundary: optional('Its own boundaries.', boundaries(shape)),
    model: optional('Its own model parameters.', ownModel),
  });
}

/** Each key by itself. What keys must agree on is in consistency.ts. */
export function scenarioSchema(shape: Shape): Schema {
  const { inputs, initialVariables } = shape;
  const piece = object({
    until: optional('Where the piece ends (m). The last one ends with the domain.', number()),
    ...perVariable(inputs, ({ input }) => expression(initialVariables, input)),
  });
  const column = list(number(), 1);
  const oneRun = run(shape);
  return object({
    $schema: optional('Where an editor finds this schema.', text),
    version,
    title: optional('A name for the case.', text),
    note: optional('Shown above the charts: plain text, with TeX between dollar signs.', prose),
    exercise: optional('Has the app hold back its hints, verdicts and cures.', flag),
    model,
    domain: described('The left and the right end (m).', list(number(), 2, 2)),
    cells: described('The number of cells.', cells),
    endTime: described('When the runs end (s).', positive),
    initial: described('The initial data, in pieces from left to right.', list(piece, 1)),
    boundary: optional('The two boundaries. Default: open.', boundaries(shape)),
    probes: optional('Positions at which a history is kept (m).', list(number())),
    snapshots: optional('Times that steps land on (s).', list(number({ min: 0 }))),
    reference: optional('A run to measure errors against.', oneRun),
    runs: described('The runs to compare.', list(oneRun, 1, LIMITS.runs)),
    table: optional(
      'Columns of data at rising x. An initial formula reads its own column as "table".',
      object({ x: column, ...perVariable(inputs, () => column) }),
    ),
  });
}
