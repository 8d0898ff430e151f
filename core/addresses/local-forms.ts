// Ways of writing that are put into one form before a line is cut into tokens. The text is in lower case already.

type Rewrite = [RegExp, string | ((...groups: string[]) => string)];

const HAN_DIGITS = '一二三四五六七八九';

function fromHan(numeral: string): number {
  const [tens, ones] = numeral.includes('十') ? numeral.split('十') : [null, numeral];
  const digit = (text: string): number => (text ? HAN_DIGITS.indexOf(text) + 1 : 0);
  return (tens === null ? 0 : 10 * (digit(tens) || 1)) + digit(ones);
}

const CHINESE: Rewrite[] = [
  [/臺/g, '台'],
  [/号/g, '號'],
  [/[一二三四五六七八九十]{1,3}(?=[段巷弄號樓楼])/g, (numeral) => String(fromHan(numeral))],
  // A floor, with its flat.
  [/\d+\s*(?:[樓楼室]|f\b)(?:\s*[之-]\s*\d+)?/g, ' '],
  [/(\d+)\s*號?\s*之\s*(\d+)/g, '$1/$2'],
  [/(?<=\d)\s+(?=[段巷弄])/g, ''],
  // The postcode, the city and the wards stand before the street, with nothing between.
  [
    /^\s*(\d{3,6})?\s*(?:台灣)?(\p{sc=Han}{2}[市縣县])?\s*(\p{sc=Han}{1,3}?[區区鄉鎮])?\s*(?:\p{sc=Han}{2}里(?![路街]))?(?:\d+鄰)?(?=\p{sc=Han})/u,
    (_, postcode = '', city = '', ward = '') => `${postcode},${city},${ward},`,
  ],
  [/(?<=\d)\s*號/g, ' '],
];

/** Latin letters that pass for Russian ones after a number. */
const LOOKALIKES: Record<string, string> = { a: 'а', b: 'в', c: 'с', e: 'е', k: 'к' };

const RUSSIAN: Rewrite[] = [
  [/(?<=\d ?)[abcek](?![a-z])/g, (letter) => LOOKALIKES[letter]],
  [/(?<=\d[а-я]?)[\s,]*(?:корпус|корп|кор|к)\.?\s*(?=\d)/g, ' к'],
  [/(?<=\d[а-я]?)[\s,]*(?:строение|стр|с)\.?\s*(?=\d)/g, ' с'],
  [/(?<=\d)-(?:[аыо]?[яие])(?![а-я])|(?<=\d)(?:ая|ыи|ои|я)(?![а-я])/g, 'th'],
  [/(?<![а-я])пр-к?т(?![а-я])/g, 'проспект'],
  [/(?<![а-я])пр-д(?![а-я])/g, 'проезд'],
  [/(?<![а-я])б-р(?![а-я])/g, 'бульвар'],
  [/(?<=^|,)\s*(?:г|гор|город)(?:\.\s*|\s+)(?=[а-я])/g, ' '],
];

const ANYWHERE: Rewrite[] = [
  [/\b(\d{1,2})\.(\d{3})\b/g, '$1$2'],
  [/(?<=\d)[ -]1[/⁄]2\b/g, ' half'],
  [/(?<=\d) [123][/⁄][34]\b/g, ''],
  // Spaced out, a dash parts the pieces of an address, except within a number.
  [/(?<=\d) [-–] (?=\d{1,3}\b)|(?<=\d)–(?=\d)/g, '-'],
];

function rewritten(text: string, rewrites: Rewrite[]): string {
  return rewrites.reduce(
    (line, [pattern, to]) => (typeof to === 'string' ? line.replace(pattern, to) : line.replace(pattern, to)),
    text,
  );
}

export function inOneForm(text: string): string {
  const line = /\d/.test(text) ? rewritten(text, ANYWHERE) : text;
  if (/[а-я]/.test(line)) return rewritten(line, RUSSIAN);
  return /\p{sc=Han}/u.test(line) ? rewritten(line, CHINESE) : line;
}
