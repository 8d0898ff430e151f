import { refusal } from './refusals.ts';
import type { ImportError } from './types.ts';

const SAMPLE_BYTES = 2000;

/** Without a byte-order mark, UTF-16 shows by the zero half of its separators, digits and Latin letters. */
export function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.max(...zeros) < sample.length / 10 || Math.min(...zeros) > sample.length / 20) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Bytes 0x80 to 0x9f. Some versions of Node decode them as Latin-1 control characters. */
const WINDOWS_1252_EXTRAS = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\u0080-\u009f]/g, (control) => WINDOWS_1252_EXTRAS[control.charCodeAt(0) - 0x80]);
}

/** Quotes the text around the first byte that could not be read. */
export function undecodable(name: string, text: string, encoding?: string): ImportError {
  const index = text.indexOf('\ufffd');
  const value = text.slice(Math.max(0, index - 12), index + 12);
  const line = text.slice(0, index).split('\n').length;
  return encoding
    ? refusal(name, 'wrong-encoding', { value, encoding }, line)
    : refusal(name, 'unknown-encoding', { value }, line);
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a tenth of the bytes of binary data are these
const BINARY = /[\x00-\x08\x0e-\x19]/g;

function checkIsText(name: string, sample: string): void {
  if ((sample.match(BINARY)?.length ?? 0) > sample.length / 50) throw refusal(name, 'wrong-kind');
}

/** UTF-8 or UTF-16, with or without a byte-order mark; `null` for any other text. */
export function unicodeText(name: string, bytes: Uint8Array): string | null {
  const order = utf16Order(bytes);
  if (order) {
    const text = new TextDecoder(order).decode(bytes);
    checkIsText(name, text.slice(0, SAMPLE_BYTES));
    return text;
  }
  checkIsText(name, String.fromCharCode(...bytes.subarray(0, SAMPLE_BYTES)));
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** For files of which only the figures are read, so that the code page does not matter. */
export function decodeText(name: string, bytes: Uint8Array): string {
  return unicodeText(name, bytes) ?? decodeAs('windows-1252', bytes);
}
