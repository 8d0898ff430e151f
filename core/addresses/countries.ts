import { wordsOf } from './tokens.ts';

const LANGUAGES = ['en', 'fr', 'es', 'de', 'pt', 'it', 'nl'];
const NUMBER_FIRST = new Set('US CA GB IE FR LU MC AU NZ ZA IN SG PH MY TH VN MA DZ TN'.split(' '));
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

export function putsNumberFirst(country: string | null): boolean {
  return NUMBER_FIRST.has(country ?? '');
}

/** Of "1200/12" a Czech or Slovak address gives the second number, if only one. */
export function goesBySecondNumber(country: string | null): boolean {
  return country === 'CZ' || country === 'SK';
}

export function namesOfCountry(country: string, languages = LANGUAGES): string[] {
  return languages.flatMap(
    (language) => new Intl.DisplayNames(language, { type: 'region', fallback: 'none' }).of(country) ?? [],
  );
}

let countryNames: Set<string> | undefined;

/** In English, French, Spanish or German. Georgia is left out, being a state as well. */
export function isCountry(words: string): boolean {
  if (!countryNames) {
    const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).filter((code) => code !== 'GE');
    const names = LANGUAGES.slice(0, 4).flatMap((language) => {
      const display = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
      return codes.flatMap((code) => display.of(code) ?? []);
    });
    countryNames = new Set(names.map((name) => wordsOf(name).join(' ')));
  }
  return countryNames.has(words);
}
