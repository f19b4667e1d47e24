/** How many numbers are written at a time. */
const SLICE = 4096;

/** `JSON.stringify` in parts, none of them long, with a `Float64Array` written as a list. */
export function* jsonParts(value: unknown): Iterable<string> {
  if (value instanceof Float64Array) {
    yield '[';
    for (let from = 0; from < value.length; from += SLICE) {
      const numbers = JSON.stringify([...value.subarray(from, from + SLICE)]).slice(1, -1);
      yield from > 0 ? `,${numbers}` : numbers;
    }
    yield ']';
  } else if (typeof value === 'object' && value !== null) {
    const isList = Array.isArray(value);
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    yield isList ? '[' : '{';
    for (const [index, [key, item]] of entries.entries()) {
      yield (index > 0 ? ',' : '') + (isList ? '' : `${JSON.stringify(key)}:`);
      yield* jsonParts(item);
    }
    yield isList ? ']' : '}';
  } else {
    yield JSON.stringify(value);
  }
}
