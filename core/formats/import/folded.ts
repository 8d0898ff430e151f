// Text as word lists are compared with it.

/** In lower case, without accents, and with single spaces. */
export function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('’', "'").replace(/\s+/g, ' ').trim();
}

/** The source of a pattern for any of these, given as one comma-separated line per language. The longest wins. */
export function anyOf(...lines: string[]): string {
  const words = lines.flatMap((line) => line.split(', '));
  return `(?:${words.sort((a, b) => b.length - a.length).join('|')})`;
}

/** Tests whether a text is one of these and nothing more. */
export function exactly(...lines: string[]): RegExp {
  return new RegExp(`^${anyOf(...lines)}$`);
}

/** Finds one of these as whole words. */
export function within(...lines: string[]): RegExp {
  return new RegExp(`\\b${anyOf(...lines)}\\b`);
}

/** "PickupAddress1" and "pickup_address_1" into "pickup address 1". */
export function spaced(header: string): string {
  const parted = header
    .slice(0, 120)
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=\p{L})(?=\d)/gu, ' ');
  return folded(parted.replaceAll('ß', 'ss').replace(/[^\p{L}\p{M}\p{N}]+/gu, ' '));
}
