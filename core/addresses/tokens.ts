export interface Token {
  /** Lower case and without accents: a word, a number or one Chinese character. */
  text: string;
  /** Counts the commas before it. */
  part: number;
  /** Could be a house number: "12" but not "12th". */
  isNumber: boolean;
  /** Written against the token before, as the b of "12b". */
  isAttached: boolean;
}

const LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i' };
const TOKEN =
  /[,;\n]|\s[-–]\s|\d+(?:st|nd|rd|th|ere?|eme|ro|ra|do|da|to|ta)(?!\p{L})|\d+|\p{sc=Han}|[^\P{L}\p{sc=Han}]+/gu;
/** German writes "Hauptstraße", "Hauptstr." and "Haupt Straße". */
const COMPOUND = /^(.{3,}?)(strasse|str|platz|pl|gasse|weg|allee)$/;

function fold(text: string): string {
  return text
    .replace(/[º°]/g, ' ')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|['’`´](?=s\b)/gu, '')
    .replace(/[ßæœøłđı]/g, (letter) => LETTERS[letter])
    .replace(/\b(\d{1,2})\.(\d{3})\b/g, '$1$2');
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let part = 0;
  let end = -1;
  for (const { 0: piece, index } of fold(text).matchAll(TOKEN)) {
    const isAttached = index === end;
    const digits = /^\d+/.exec(piece)?.[0];
    end = index + piece.length;
    if (digits) tokens.push({ text: digits.replace(/^0+\B/, ''), part, isNumber: digits === piece, isAttached });
    else if (/^\p{L}/u.test(piece)) {
      for (const word of COMPOUND.exec(piece)?.slice(1) ?? [piece])
        tokens.push({ text: word, part, isNumber: false, isAttached });
    } else {
      part++;
      end = -1;
    }
  }
  return tokens;
}

export function wordsOf(text: string): string[] {
  return tokenize(text).map((token) => token.text);
}
