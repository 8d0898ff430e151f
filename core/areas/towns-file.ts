// The gazetteer as it is served beside the app: JSON in columns, as a zlib stream. It is made with each build.

/** Relative to the built app. */
export const TOWNS_PATH = 'towns/towns.bin';
export const TOWNS_CREDIT = 'GeoNames, CC BY 4.0';
/** About a kilometre, which is enough for the middle of an area. */
export const STEPS_PER_DEGREE = 100;

export interface District {
  /** ISO 3166-1 alpha-2. */
  country: string;
  state: string;
  /** Where people write one, as in "Baltimore, MD". */
  stateCode: string;
  county: string;
  /** The path of the smallest Geofabrik extract that holds it, such as "europe/germany/bayern". */
  extract: string;
}

/** `district`, `lon` and `lat` are differences from the town before. */
export interface TownsFile {
  districts: District[];
  /** A line for each town. Its usual name is first, and each name follows a "|". */
  names: string;
  district: number[];
  lon: number[];
  lat: number[];
  /** Negative for a part of a town, whose people are counted in the town too. */
  people: number[];
}

const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', ø: 'o', ł: 'l', đ: 'd', æ: 'ae', œ: 'oe', ı: 'i' };
const SHORT_WORDS: Record<string, string> = { saint: 'st', sainte: 'ste', sankt: 'st', fort: 'ft', mount: 'mt' };

/** Without case, accents and punctuation. It keeps the lines and bars of `names`. */
export function folded(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f.]/g, '')
    .replace(/[ßøłđæœı]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/[-'’‘`/() ]{2,}|[-'’‘`/()]/g, ' ')
    .replace(/\b(sainte?|sankt|fort|mount)(?= )/g, (word) => SHORT_WORDS[word])
    .trim();
}
