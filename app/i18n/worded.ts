import { LANGUAGES, type Language } from '../../core/i18n/languages.ts';

/** For a field that the app describes itself. A language is asked for only when it is shown, and so loaded. */
export function worded(text: (language: Language) => string): Record<Language, string> {
  const getters = LANGUAGES.map((language) => [language, { get: () => text(language) }]);
  return Object.defineProperties({} as Record<Language, string>, Object.fromEntries(getters));
}
