import { refusal } from './refusals.ts';

const SAMPLE_BYTES = 2000;

/** Without a byte-order mark, UTF-16 shows by the zero half of its separators, digits and Latin letters. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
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

/** Other code pages read as whole words of accents, or as signs within words. */
const NOT_WESTERN = /\ufffd|[À-ÿ]{4}|[a-z][‚ƒ„†‡ˆ‰‹›˜ŠŽŸ¡¢£¤¥¦¨©¬¯±³¶¸¹¾¿][a-z]|Ã[\u0080-¿]/;

function fromWindows1252(name: string, bytes: Uint8Array): string {
  const text = new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\u0080-\u009f]/g, (control) => WINDOWS_1252_EXTRAS[control.charCodeAt(0) - 0x80]);
  const odd = NOT_WESTERN.exec(text);
  if (!odd) return text;
  const value = text.slice(Math.max(0, odd.index - 12), odd.index + 12);
  throw refusal(name, 'unknown-encoding', { value }, text.slice(0, odd.index).split('\n').length);
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells binary data from text
const BINARY = /[\x00-\x08\x0e-\x19]/;

function checkIsText(name: string, sample: string): void {
  if (BINARY.test(sample)) throw refusal(name, 'wrong-kind');
}

/** UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decodeText(name: string, bytes: Uint8Array): string {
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
    return fromWindows1252(name, bytes);
  }
}
