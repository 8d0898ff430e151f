import { describe, expect, it } from 'vitest';
import { DIRECTIONS_LANGUAGES, resolveLanguage } from './languages.ts';
import { loadPhrasebook } from './load.ts';

const placeholders = (phrase) => [...new Set([...phrase.matchAll(/\{(\w+)/g)].map(([, name]) => name))].sort().join();
const phrasesOf = ({ actions, events }) => [
  ...Object.entries(actions).flatMap(([action, forms]) =>
    Object.entries(forms).map(([form, text]) => [`${action}.${form}`, text]),
  ),
  ...Object.entries(events),
];

describe('phrasebooks', () => {
  it.each(DIRECTIONS_LANGUAGES.filter((code) => code !== 'en'))(
    '%s has every phrase, with its placeholders',
    async (code) => {
      const book = await loadPhrasebook(code);
      const own = new Map(phrasesOf(book));
      const wrong = phrasesOf(await loadPhrasebook('en'))
        .filter(([key]) => key !== 'head.towards')
        .filter(
          ([key, text]) => !own.get(key) || own.get(key) === text || placeholders(own.get(key)) !== placeholders(text),
        );
      expect(wrong.map(([key]) => `${key}: ${own.get(key)}`)).toEqual([]);
      expect(new Set(book.compass).size).toBe(8);
    },
  );

  it('falls back to the language alone, then to English', () => {
    expect(['es-MX', 'PT_br', 'pt', 'zh', 'xx', ''].map(resolveLanguage)).toEqual([
      'es',
      'pt-BR',
      'en',
      'en',
      'en',
      'en',
    ]);
  });
});
