import JSON5 from 'json5';

export type Parsed = { value: unknown } | { line: number; column: number };

const PYTHON_WORDS: Record<string, string> = { True: 'true', False: 'false', None: 'null' };
const STRING_OR_PYTHON_WORD = /"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?|\b(?:True|False|None)\b/g;
/** JSON5 reads a few megabytes a second, and nobody writes more than this by hand. */
const LONGEST_LENIENT = 8_000_000;

/** JSON, also as scripts write it: with single quotes, trailing commas, and Python's True, False and None. */
export function parseLenientJson(text: string): Parsed {
  const trimmed = text.replace(/^\ufeff/, '');
  let position = trimmed.length;
  try {
    return { value: JSON.parse(trimmed) };
  } catch (error) {
    position = Number(/position (\d+)/.exec(String(error))?.[1] ?? position);
  }
  if (trimmed.length <= LONGEST_LENIENT) {
    try {
      return { value: JSON5.parse(trimmed.replace(STRING_OR_PYTHON_WORD, (found) => PYTHON_WORDS[found] ?? found)) };
    } catch (error) {
      const { lineNumber, columnNumber } = error as { lineNumber?: number; columnNumber?: number };
      if (lineNumber !== undefined) return { line: lineNumber, column: columnNumber ?? 1 };
    }
  }
  const lines = trimmed.slice(0, position).split('\n');
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** The service takes any structured value as a string too. Other values pass through. */
export function unwrapJson(value: unknown): Parsed {
  return typeof value === 'string' && /^\s*[[{]/.test(value) ? parseLenientJson(value) : { value };
}
