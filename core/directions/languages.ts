/** The values that `directions_language` matches exactly. */
export const DIRECTIONS_LANGUAGES = [
  'ar',
  'bg',
  'bs',
  'ca',
  'cs',
  'da',
  'de',
  'el',
  'en',
  'es',
  'et',
  'fi',
  'fr',
  'he',
  'hr',
  'hu',
  'id',
  'it',
  'ja',
  'ko',
  'lt',
  'lv',
  'nb',
  'nl',
  'pl',
  'pt-BR',
  'pt-PT',
  'ro',
  'ru',
  'sk',
  'sl',
  'sr',
  'sv',
  'th',
  'tr',
  'uk',
  'vi',
  'zh-CN',
  'zh-HK',
  'zh-TW',
] as const;

export type Language = (typeof DIRECTIONS_LANGUAGES)[number];

/** An exact match, then the language without its region, then English. */
export function resolveLanguage(given: string): Language {
  const tag = given.trim().toLowerCase().replaceAll('_', '-');
  const find = (wanted: string): Language | undefined =>
    DIRECTIONS_LANGUAGES.find((code) => code.toLowerCase() === wanted);
  return find(tag) ?? find(tag.split('-')[0]) ?? 'en';
}
