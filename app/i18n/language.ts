import { isLanguage, LANGUAGES, type Language } from '../../core/i18n/languages.ts';
import { createPreference } from './preference.ts';

export { LANGUAGE_NAMES, LANGUAGES, type Language } from '../../core/i18n/languages.ts';

const browserLocales: readonly string[] = globalThis.navigator?.languages ?? [];
const languageOf = (locale: string): string => locale.split(/[-_]/)[0].toLowerCase();

export function preferredLanguage(locales: readonly string[]): Language {
  return locales.map(languageOf).find(isLanguage) ?? 'en';
}

/** The browser's own variant of a language (en-GB, fr-CA), which decides the clock and the separators. */
export function localeFor(language: Language, locales: readonly string[] = browserLocales): string {
  const wanted = locales.find((locale) => languageOf(locale) === language);
  try {
    return Intl.getCanonicalLocales(wanted)[0] ?? (language === 'en' && locales.length > 0 ? 'en-GB' : language);
  } catch {
    return language;
  }
}

export const language = createPreference('language', LANGUAGES, preferredLanguage(browserLocales));

export function currentLocale(): string {
  return localeFor(language.get());
}

/** Keeps `<html lang>` true, for screen readers and hyphenation. */
export function followLanguage(): void {
  const apply = (): void => document.documentElement.setAttribute('lang', language.get());
  apply();
  language.subscribe(apply);
}
