/** The vocabulary in which models and schemes describe themselves to forms, charts and files. */

/** A compiled formula. Its arguments come in the order of the variables it was compiled for. */
export interface Formula {
  evaluate(first?: number, second?: number, third?: number): number;
  /** For more than three variables. */
  evaluateAt(values: ArrayLike<number>): number;
  derivative(variable: string): Formula;
  uses(variable: string): boolean;
  /** A bound on how far rounding moves the value. */
  roundOff?(): Formula;
}

/** A formula jumps or kinks where `level` is 0, or if the seam `repeats`, any whole number. */
export interface Seam {
  level: Formula;
  repeats: boolean;
  /** Whether the level is linear between the seams that come before this one. */
  isLinear: boolean;
}

/** A formula with all its seams along its first variable, the innermost first. */
export interface Section extends Formula {
  seams: readonly Seam[];
  /** Whether it and its seams' levels are all linear between the seams. */
  isLinear: boolean;
}

/** A model's or a scheme's formula. One of more than three variables is evaluated by a section. */
export interface SettingFormula extends Formula {
  section(free: readonly string[], others: Record<string, number>): Section;
}

/** Valid values: `min` and `max` are allowed themselves, `above` and `below` are not. */
export interface Range {
  min?: number;
  max?: number;
  above?: number;
  below?: number;
  /** How far inside `above` or `below` a value works, to suggest in place of the end itself. */
  margin?: number;
}

export interface Quantity {
  /** Its key in a scenario and in results. */
  key: string;
  name: string;
  /** Plain Unicode, in which `_` starts a subscript: `α_g`. */
  symbol: string;
  /** Empty for a pure number. */
  unit: string;
}

/** A field of the solution. */
export interface Variable extends Quantity {
  /** Present for the variables that `initial` and a `given` boundary set. */
  input?: Range;
  /** An input that `initial` may leave out. */
  optional?: boolean;
  /** An input that stands in for the one with this key: a state has exactly one of the two. */
  insteadOf?: string;
  /** One of several inputs of which a state has exactly two. */
  anyTwo?: boolean;
  /** No input, but a `given` boundary may set it in place of the input with this key. */
  imposedInsteadOf?: string;
  /** Whether it is charted until the user chooses otherwise. */
  charted: boolean;
}

interface Setting<Value> extends Quantity {
  /** One sentence. */
  help: string;
  /** The value when the key is left out. It never changes once released. */
  default?: Value;
  /** Makes the key required, and is what a form starts with. */
  suggested?: Value;
}

export interface NumberParameter extends Setting<number> {
  kind: 'number';
  range: Range;
  integer?: boolean;
}

/** A number or a formula. Either reaches the numerics as a `SettingFormula`. */
export interface FormulaParameter extends Setting<number | string> {
  kind: 'formula';
  variables: readonly string[];
  range?: Range;
  /** Whether it is a source term, so that a run must choose how to apply it. */
  isSource?: boolean;
  /** Values that a form offers by name. */
  examples?: readonly { value: number | string; name: string }[];
}

export interface ChoiceParameter extends Setting<string | number> {
  kind: 'choice';
  choices: readonly { value: string | number; name: string }[];
}

export interface FlagParameter extends Setting<boolean> {
  kind: 'flag';
}

/** A list. Each item is the key of a built-in one, or an object with a `name` and the `fields`. */
export interface ListParameter extends Setting<readonly (string | Written)[]> {
  kind: 'list';
  builtIn: readonly { value: string; name: string }[];
  fields: readonly NumberParameter[];
  fewest: number;
}

/** With neither `default` nor `suggested`, a parameter is optional and may be undefined. */
export type Parameter =
  NumberParameter | FormulaParameter | ChoiceParameter | FlagParameter | ListParameter;

/** Parameter values as a scenario spells them. */
export type Written = Readonly<Record<string, unknown>>;

/** Parameter values after validation, with the defaults filled in and the formulas compiled. */
export type Settings = object;

/** A setting that is valid alone but not beside the others. */
export interface Conflict {
  /** The path of the key to blame, within the run: `['scheme', 'width']`. */
  path: readonly string[];
  message: string;
}

export function isWithin(value: number, range: Range): boolean {
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = range;
  return value >= min && value <= max && value > above && value < below;
}
