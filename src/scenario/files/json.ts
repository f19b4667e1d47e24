import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { type Path, quote, ScenarioError } from '../format/error.ts';
import { decodeText } from './text.ts';

/** Deeper than any scenario, and far from the end of the stack. */
const MOST_LEVELS = 64;

const FAULTS: Record<string, string> = {
  InvalidNumberFormat: 'this is not a number',
  UnexpectedEndOfNumber: 'this number is not complete',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected ":"',
  CommaExpected: 'expected ","',
  CloseBraceExpected: 'a "}" is missing',
  CloseBracketExpected: 'a "]" is missing',
  EndOfFileExpected: 'expected the end of the file',
  UnexpectedEndOfComment: 'this comment is not closed',
  UnexpectedEndOfString: 'a closing quote is missing',
  InvalidSymbol: 'keys and texts go in straight double quotes, and numbers look like 0.5 or -1e5',
};

export function readJsonFile(content: Uint8Array | string): unknown {
  const text = decodeText(content);
  if (text.trim() === '') throw new ScenarioError([], 'The file is empty.');
  return parseJson(text);
}

/** JSON, with comments and trailing commas. A key that is given twice is an error. */
function parseJson(text: string): unknown {
  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [top];
  let key = '';

  function add(value: unknown): void {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  }
  function begin(container: (typeof open)[number], line: number): void {
    if (open.length > MOST_LEVELS) refuse([], line, 'brackets are nested too deeply');
    add(container);
    open.push(container);
  }

  visit(
    text,
    {
      // With no prototype, "__proto__" is a key like any other.
      onObjectBegin: (_offset, _length, line) => begin(Object.create(null), line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty(name, _offset, _length, line, _column, path) {
        key = name;
        if (key in open[open.length - 1]) refuse([...path(), key], line, 'this key is given twice');
      },
      onError(code, offset, length, line) {
        refuse([], line, describeFault(code, text, offset, length));
      },
    },
    { allowTrailingComma: true },
  );
  return top[0];
}

function describeFault(code: ParseErrorCode, text: string, offset: number, length: number): string {
  const isDecimalComma = /^\d,\d$/.test(text.slice(Math.max(0, offset - 2), offset + 1));
  const fault = isDecimalComma
    ? 'write decimals with a point'
    : (FAULTS[printParseErrorCode(code)] ?? 'this text holds a character that JSON does not allow');
  return `${fault} (at ${length > 0 ? quote(text.slice(offset, offset + length)) : 'the end'})`;
}

function refuse(path: Path, line: number, fault: string): never {
  throw new ScenarioError(path, `Line ${line + 1} is not valid JSON: ${fault}.`);
}

const WIDTH = 100;

/** JSON for people to edit: whatever fits on a line stays on one, as do columns of numbers. */
export function formatJson(value: unknown, indent = '', lead = 0): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  if (isList && value.every((item) => typeof item === 'number')) return `[${value.join(', ')}]`;
  const parts = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => {
      const name = isList ? '' : `${JSON.stringify(key)}: `;
      return name + formatJson(item, inner, name.length);
    });
  const line = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (indent !== '' && indent.length + lead + line.length < WIDTH) return line;
  const [open, close] = isList ? '[]' : '{}';
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}
