// The code pages that Tournee tells apart, and whether a text read in one of them is spelt as people spell.

/** By the names of the Encoding Standard, each with the detector's name for it. */
export const CODE_PAGES: Record<string, string> = {
  'windows-1252': 'cp1252',
  'windows-1250': 'cp1250',
  'iso-8859-2': 'iso8859-2',
  'windows-1254': 'cp1254',
  'windows-1257': 'cp1257',
  macintosh: 'mac-roman',
  'windows-1251': 'cp1251',
  'koi8-r': 'koi8-r',
  ibm866: 'cp866',
  'windows-1253': 'cp1253',
  'windows-1255': 'cp1255',
  'windows-1256': 'cp1256',
  gb18030: 'gb18030',
  big5: 'big5hkscs',
  shift_jis: 'cp932',
  'euc-jp': 'euc_jis_2004',
  'euc-kr': 'cp949',
};

export const WESTERN = 'windows-1252';

/** The letters beyond ASCII of each language. Icelandic is left out: its own are the very bytes of Turkish. */
const WESTERN_ALPHABETS = [
  'àâæçéèêëîïôœùûüÿ',
  'äöüßé',
  'áéíñóúüºª',
  'áàâãçéêíóôõúüºª',
  'àèéìíòóù',
  'àçèéíïòóúü',
  'åæøéü',
  'åäöéüšž',
];
const CENTRAL_ALPHABETS = ['ąćęłńóśźż', 'áäčďéěíĺľňóôŕřšťúůýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ', 'äöüß', 'çë'];
const ALPHABETS: Record<string, string[]> = {
  [WESTERN]: WESTERN_ALPHABETS,
  macintosh: WESTERN_ALPHABETS,
  'windows-1250': CENTRAL_ALPHABETS,
  'iso-8859-2': CENTRAL_ALPHABETS,
  'windows-1254': ['âçğıîöşûü\u0307'],
  'windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž', 'äõöüšž'],
};

/** What a wrong code page makes of letters: controls, signs within words, capitals after small letters, mixed scripts. */
const GARBLED = [
  /[\ufffd\u0080-\u009f\p{Co}\u2500-\u25a0ƒ¤¦¨¯¸ˆˇ˘˙˛˜˝]/u,
  /^\p{M}|\p{L}[•‚„†‡‰‹›¡¢£¥§©¬±³¶¹¼¾¿÷]\p{L}|\p{L}[‚„†‡‰¡¢£¥¬±¶¹¾¿]|[†‡‰¢£¥¬±³¶¹¼¾]\p{L}{2}/u,
  /\p{Ll}[^\P{Lu}A-Z]|[A-Z][^\P{Lu}A-Z]\p{Ll}|[^\P{Ll}a-zßºª]\p{Lu}{2}/u,
  /[a-z][\p{sc=Cyrl}\p{sc=Grek}\p{sc=Hebr}\p{sc=Arab}]|[\p{sc=Cyrl}\p{sc=Grek}\p{sc=Hebr}\p{sc=Arab}][a-z]/u,
  /[¼½¾¹³±¶÷¬][\p{sc=Cyrl}\p{sc=Grek}\p{sc=Hebr}\p{sc=Arab}]|[\p{sc=Cyrl}\p{sc=Grek}\p{sc=Hebr}\p{sc=Arab}]\p{M}*[¼½¾¹]/u,
  /[a-z][\p{sc=Han}\p{sc=Hang}\p{sc=Kana}][a-z]/u,
];

/** Letters of Central Europe, read as Western ones, stand where those never do: Gdañsk, Gyõr, Bucureºti, Petroviæ. */
const NOT_WESTERN =
  /ñ(?![aeiouáéíóú])|õ(?!e)|(?<![hçm])ã(?![oe])|ã[^oes\P{L}]|[ºª][a-z]{2}|iæ(?!\p{L})|[ìù][a-z]{2}|è[aiouáí]|[^\p{ASCII}\P{L}]{4}/iu;

/** And the other way round: Săo, Muńoz, Sučde, Sřren, Canŕries. */
const NOT_CENTRAL =
  /ă[oe]|ń[aeiou]|č[bdgsz]|[gjlns]ř|ř(r|[b-df-hj-np-t]{2})|ŕ(?![b-df-hj-npstv])|ę[aeioumn]|[aeiou]ď[a-z]/i;

function fitsOneOf(alphabets: string[], text: string): boolean {
  const letters = [...new Set(text.toLowerCase().match(/[^\p{ASCII}\P{L}µ]/gu))];
  return alphabets.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
}

/** The share of the words that no language of the code page would write. */
export function oddShare(encoding: string, words: string[]): number {
  const alphabets = ALPHABETS[encoding];
  const isOdd = (word: string): boolean =>
    GARBLED.some((pattern) => pattern.test(word)) ||
    (alphabets === WESTERN_ALPHABETS && NOT_WESTERN.test(word)) ||
    (alphabets === CENTRAL_ALPHABETS && NOT_CENTRAL.test(word)) ||
    (alphabets !== undefined && !word.split(/[-/'’]/).every((part) => fitsOneOf(alphabets, part)));
  return words.filter(isOdd).length / Math.max(1, words.length);
}

/** Western names of several languages, read in another code page, give letters that no one language has. */
export function isOneLanguage(encoding: string, words: string[]): boolean {
  return !ALPHABETS[encoding] || fitsOneOf(ALPHABETS[encoding], words.join(''));
}
