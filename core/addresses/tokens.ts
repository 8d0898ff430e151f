import { inOneForm } from './local-forms.ts';

export interface Token {
  /** Lower case and without accents: a word, a number, a postcode or one Chinese character. */
  text: string;
  /** Counts the commas before it. */
  part: number;
  /** Could be a house number: "12" but not "12th". */
  isNumber: boolean;
  /** Written against the token before, as the b of "12b". */
  isAttached: boolean;
  /** The sign between it and the token before, as in "12-14", "2/727" and "Powell & Market". */
  joint: string;
  /** What it is known to be, by its shape or by the column that it comes from. */
  role?: 'postcode' | 'town';
}

const LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i' };
/** British, Canadian and Irish postcodes. The others are numbers, and the map must tell. */
const POSTCODE = String.raw`\b(?:[a-z]{1,2}\d[a-z\d]? ?\d[abd-hjlnp-uw-z]{2}|[a-z]\d[a-z] ?\d[a-z]\d)\b(?<!\d(?:st|nd|rd|th))`;
const CHINESE_TOWN = String.raw`(?<=,)\p{sc=Han}{1,3}(?=[市縣县區区鄉鎮](?:,|$))`;
const ORDINAL = String.raw`\d+(?:(?:st|nd|rd|th|ere?|eme|ro|ra|do|da|to|ta)(?!\p{L})|(?=[段巷弄]))`;
const TOKEN = new RegExp(
  String.raw`[,;\n]|\s[-–]\s|(${POSTCODE})|(${CHINESE_TOWN}).|${ORDINAL}|\d+|\p{sc=Han}|[^\P{L}\p{sc=Han}]+`,
  'gu',
);
/** German writes "Hauptstraße", "Hauptstr." and "Haupt Straße", and Dutch likewise. */
const COMPOUND = /^(.{3,}?)(strasse|straat|str|platz|plein|pl|gasse|weg|allee|(?<=.{4})laan|gracht)$/;

function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase().replace(/['`](?=s\b)/g, '');
  return text
    .replace(/[º°№]/g, ' ')
    .replace(/ ?½/g, ' 1/2')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|['’`´](?=s\b)/gu, '')
    .replace(/[ßæœøłđı]/g, (letter) => LETTERS[letter]);
}

export function tokenize(text: string): Token[] {
  const line = inOneForm(fold(text));
  const tokens: Token[] = [];
  let [part, end] = [0, -1];
  // Unlike matchAll, exec does not copy the pattern for each line.
  for (let found = TOKEN.exec(line); found; found = TOKEN.exec(line)) {
    const { 0: piece, 1: postcode, 2: town, index } = found;
    const [isAttached, joint] = [index === end, end < 0 ? '' : line.slice(end, index).trim()];
    const add = (word: string, isNumber = false, role?: Token['role']): void => {
      tokens.push({ text: word, part, isNumber, isAttached, joint, role });
    };
    const digits = /^\d+/.exec(piece)?.[0];
    end = index + piece.length;
    if (postcode) add(postcode.replace(' ', ''), false, 'postcode');
    // A ward is seldom on the map, so only a city is held against an address.
    else if (town) add(town, false, /[市縣县]$/.test(piece) ? 'town' : undefined);
    else if (digits) add(digits.replace(/^0+\B/, ''), digits === piece && !/[段巷弄]/.test(line[end] ?? ''));
    else if (/^\p{L}/u.test(piece)) for (const word of COMPOUND.exec(piece)?.slice(1) ?? [piece]) add(word);
    else [part, end] = [part + Number(tokens.at(-1)?.part === part), -1];
  }
  return tokens;
}

export function wordsOf(text: string): string[] {
  return tokenize(text).map((token) => token.text);
}
