/** Edits that touch several keys at once, so that the scenario stays valid. */
import { isWithin, type Variable } from '../../../numerics/core/description.ts';
import type { Side } from '../../../numerics/core/problem.ts';
import { ScenarioError } from '../../../scenario/format/error.ts';
import { inputsOf } from '../../../scenario/format/settings.ts';
import type {
  Boundaries,
  InitialPiece,
  Scenario,
  ScenarioBoundary,
} from '../../../scenario/format/types.ts';
import { compileFormula } from '../../../scenario/formula/index.ts';

const middle = (left: number, right: number): number =>
  Number(((left + right) / 2).toPrecision(12));

/** The same pieces in x or in time, with the last one cut in two. */
export function withPieceAdded<Piece extends { until?: number }>(
  pieces: readonly Piece[],
  [start, end]: readonly [number, number],
): Piece[] {
  const from = pieces.at(-2)?.until ?? start;
  const last = pieces[pieces.length - 1];
  return [
    ...pieces.slice(0, -1),
    { ...last, until: from < end ? middle(from, end) : 2 * from },
    last,
  ];
}

/** The next piece, or for the last one the piece before it, takes over the room. */
export function withPieceRemoved<Piece extends { until?: number }>(
  pieces: readonly Piece[],
  index: number,
): Piece[] {
  const kept = pieces.toSpliced(index, 1);
  const last = { ...kept[kept.length - 1] };
  delete last.until;
  return kept.with(-1, last);
}

function anyValue({ input = {} }: Variable): number {
  return [0, 1, 0.5].find((value) => isWithin(value, input)) ?? input.min ?? 1;
}

/** Fits the initial data to a model whose parameters have changed its variables. */
export function withFittedData(scenario: Scenario): Scenario {
  const inputs = inputsOf(scenario);
  const fit = (piece: InitialPiece): InitialPiece => {
    const kept = Object.entries(piece).filter(
      ([key]) => key === 'until' || inputs.some((input) => input.key === key),
    );
    const missing = inputs.filter(
      ({ key, optional, insteadOf, anyTwo }) =>
        !optional &&
        !anyTwo &&
        !insteadOf &&
        !inputs.some((other) => other.key in piece && [other.key, other.insteadOf].includes(key)),
    );
    return Object.fromEntries([...kept, ...missing.map((input) => [input.key, anyValue(input)])]);
  };
  return { ...scenario, initial: scenario.initial.map(fit) };
}

/** The initial state at one end, as numbers. */
function stateAt(scenario: Scenario, side: Side): Record<string, number> {
  const end = side === 'left' ? 0 : -1;
  const piece = scenario.initial.at(end) ?? {};
  const entries = inputsOf(scenario)
    .filter(({ key }) => key in piece)
    .map((input) => {
      try {
        const formula = compileFormula(piece[input.key] ?? 0, ['x', 'table']);
        const value = formula.evaluate(
          scenario.domain.at(end),
          scenario.table?.[input.key]?.at(end),
        );
        return [
          input.key,
          Number.isFinite(value) ? Number(value.toPrecision(12)) : anyValue(input),
        ];
      } catch (error) {
        if (error instanceof ScenarioError) return [input.key, anyValue(input)];
        throw error;
      }
    });
  return Object.fromEntries(entries);
}

/** Periodic ends come and go in pairs, and a given end starts with the state that is there. */
export function withBoundaryType(
  scenario: Scenario,
  sides: Required<Boundaries>,
  side: Side,
  type: ScenarioBoundary['type'],
): Required<Boundaries> {
  const other = side === 'left' ? 'right' : 'left';
  const next = {
    ...sides,
    [side]: type === 'given' ? { type, values: stateAt(scenario, side) } : { type },
  };
  if (type === 'periodic') next[other] = { type };
  else if (sides[other].type === 'periodic') next[other] = { type: 'open' };
  return next;
}
