/** Reads a table as people and programs write them: text → sheet → layout → profiles. */
import { quote, ScenarioError } from '../../format/error.ts';
import { listed } from '../../format/names.ts';
import { findHeader, unitOf } from './header.ts';
import { findSkippedRow, guessLayout, type Layout, leftOut, type Subject } from './layout.ts';
import { type Profile, toProfiles } from './profiles.ts';
import { MOST_VARIABLES, seemsTransposed, tidy, transposed } from './shape.ts';
import { countNumbers, readSheet, refuse, type Sheet, widthOf } from './sheet.ts';

export type { Profile, Subject };

/** What a user may decide in the reader's place. */
export interface Choice {
  isTransposed?: boolean;
  /** With no x among them, the rows are equal cells that fill the domain. */
  roles?: Layout['roles'];
}

/** The top of a table, and how it was understood. */
export interface Preview extends Required<Choice> {
  names: string[];
  rows: string[][];
  rowCount: number;
  canTranspose: boolean;
}

export interface Reading {
  /** Absent if the file holds no table. */
  preview?: Preview;
  /** Empty if there is a problem. */
  profiles: Profile[];
  problem?: string;
  /** Whether a column was guessed or left out, or another choice of columns may end the problem. */
  needsChoice: boolean;
}

const PREVIEW_ROWS = 5;

/** Throws a `ScenarioError` and nothing else. */
export function readProfiles(content: Uint8Array | string, subject: Subject): Profile[] {
  const { profiles, problem } = readTable(content, subject);
  if (problem) throw new ScenarioError([], problem);
  return profiles;
}

export function readTable(
  content: Uint8Array | string,
  subject: Subject,
  choice: Choice = {},
): Reading {
  let preview: Preview | undefined;
  let needsChoice = false;
  try {
    const written = tidy(readSheet(content));
    const hasNames = findHeader(written, subject.variables)?.names.length === widthOf(written.rows);
    const isTransposed = choice.isTransposed ?? (!hasNames && seemsTransposed(written));
    const sheet = isTransposed ? transposed(written) : written;
    const guess = guessLayout(sheet, subject);
    const layout = choice.roles ? chosenLayout(guess, choice.roles, subject) : guess;
    const width = Math.min(MOST_VARIABLES, widthOf(sheet.rows));
    const header = guess.header ?? unknownNames(sheet);
    preview = {
      names: header?.names.slice(0, width) ?? [],
      roles: Array.from({ length: width }, (_, index) => layout.roles[index]),
      rows: sheet.rows.slice(0, PREVIEW_ROWS).map(({ cells }) => cells.slice(0, width)),
      rowCount: sheet.rows.length,
      isTransposed,
      canTranspose: written.rows.length <= MOST_VARIABLES,
    };
    needsChoice = layout.notes.length > 0 || layout.objection !== undefined;
    if (layout.objection) return { preview, profiles: [], problem: layout.objection, needsChoice };
    const skipped = findSkippedRow(sheet, layout.header);
    if (skipped && !choice.roles) {
      refuse(
        skipped.line,
        `expected a row of numbers, but found ${quote(skipped.cells.join(' '))}.`,
      );
    }
    refuseOtherUnits({ ...layout, header }, subject);
    const notes = [...sheet.notes, ...layout.notes];
    if (skipped) notes.push(`Line ${skipped.line} was skipped.`);
    return {
      preview,
      profiles: toProfiles(sheet.rows, { ...layout, notes }, subject),
      needsChoice,
    };
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    // Of several variables, the faulty one can be left out.
    needsChoice ||= (preview?.roles.length ?? 0) > 2;
    return { preview, profiles: [], problem: error.message, needsChoice };
  }
}

/** Names that mean nothing to us still help the user to choose, and may give a unit. */
function unknownNames({ above, rows }: Sheet): Layout['header'] {
  const last = above.at(-1);
  if (last?.cells.length !== rows[0].cells.length || countNumbers(last.cells) > 0) return undefined;
  return { line: last.line, names: last.cells, isAligned: true };
}

function chosenLayout({ header }: Layout, roles: Layout['roles'], { variables }: Subject): Layout {
  const names = roles.map((_, index) => header?.names[index] || `column ${index + 1}`);
  const notes = leftOut(names.filter((_, index) => !roles[index]));
  if (!roles.includes('x')) notes.push('The rows were taken as equal cells that fill the domain.');
  const keys = variables.map(({ key }) => key);
  const twice = roles.find((key, index) => key && roles.indexOf(key) < index);
  let objection = twice && `Two columns hold ${twice}.`;
  if (!keys.some((key) => roles.includes(key)))
    objection = `Choose a column for ${listed(keys, 'or')}.`;
  return { header, roles, notes, objection };
}

const SCALED_UNIT =
  /^([kcmµ]m|ft|in|[hkMG]Pa|m?bar|psi|atm|°?[CF]|km\/h|[kcm]m\/s|g\/cm.*|%|kJ.*)$/;

function refuseOtherUnits({ header, roles }: Layout, { variables }: Subject): void {
  header?.names.forEach((name, index) => {
    const unit =
      roles[index] === 'x' ? 'm' : variables.find(({ key }) => key === roles[index])?.unit;
    if (unit === undefined || !SCALED_UNIT.test(unitOf(name))) return;
    refuse(
      header.line,
      `${quote(name)} is not in SI units. Give it ${unit ? `in ${unit}` : 'unscaled'}.`,
    );
  });
}
