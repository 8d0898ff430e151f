import type { Language } from './languages.ts';
import type { Phrasebook } from './phrasebook.ts';

const MODULES: Record<Language, () => Promise<{ phrasebook: Phrasebook }>> = {
  ar: () => import('./phrases/ar.ts'),
  bg: () => import('./phrases/bg.ts'),
  bs: () => import('./phrases/bs.ts'),
  ca: () => import('./phrases/ca.ts'),
  cs: () => import('./phrases/cs.ts'),
  da: () => import('./phrases/da.ts'),
  de: () => import('./phrases/de.ts'),
  el: () => import('./phrases/el.ts'),
  en: () => import('./phrases/en.ts'),
  es: () => import('./phrases/es.ts'),
  et: () => import('./phrases/et.ts'),
  fi: () => import('./phrases/fi.ts'),
  fr: () => import('./phrases/fr.ts'),
  he: () => import('./phrases/he.ts'),
  hr: () => import('./phrases/hr.ts'),
  hu: () => import('./phrases/hu.ts'),
  id: () => import('./phrases/id.ts'),
  it: () => import('./phrases/it.ts'),
  ja: () => import('./phrases/ja.ts'),
  ko: () => import('./phrases/ko.ts'),
  lt: () => import('./phrases/lt.ts'),
  lv: () => import('./phrases/lv.ts'),
  nb: () => import('./phrases/nb.ts'),
  nl: () => import('./phrases/nl.ts'),
  pl: () => import('./phrases/pl.ts'),
  'pt-BR': () => import('./phrases/pt-BR.ts'),
  'pt-PT': () => import('./phrases/pt-PT.ts'),
  ro: () => import('./phrases/ro.ts'),
  ru: () => import('./phrases/ru.ts'),
  sk: () => import('./phrases/sk.ts'),
  sl: () => import('./phrases/sl.ts'),
  sr: () => import('./phrases/sr.ts'),
  sv: () => import('./phrases/sv.ts'),
  th: () => import('./phrases/th.ts'),
  tr: () => import('./phrases/tr.ts'),
  uk: () => import('./phrases/uk.ts'),
  vi: () => import('./phrases/vi.ts'),
  'zh-CN': () => import('./phrases/zh-CN.ts'),
  'zh-HK': () => import('./phrases/zh-HK.ts'),
  'zh-TW': () => import('./phrases/zh-TW.ts'),
};

export async function loadPhrasebook(language: Language): Promise<Phrasebook> {
  return (await MODULES[language]()).phrasebook;
}
