import { type Catalogue, flatten } from './catalogue.ts';

/** Such as `${way}Help`, which can spell a word that stands nowhere whole. */
const KEY_TEMPLATE = /`((?:\w|\$\{[\w.]+\})+)`/g;

/**
 * The keys with a word that the source never spells. Messages are also chosen by codes at run time, so a word that
 * stands anywhere counts as used: this misses some unused messages, and accuses none that is in use.
 */
export function unspeltKeys(catalogue: Catalogue, source: string): string[] {
  const words = new Set(source.match(/\w+/g));
  const templates = [...source.matchAll(KEY_TEMPLATE)]
    .map(([, template]) => template.replace(/\$\{.*?\}/g, '.+'))
    .filter((pattern) => /[a-z]{3}/i.test(pattern))
    .map((pattern) => new RegExp(`^${pattern}$`));
  const isSpelt = (word: string): boolean => words.has(word) || templates.some((template) => template.test(word));
  return flatten(catalogue)
    .map(([key]) => key)
    .filter((key) => !key.split(/\W+/).every(isSpelt));
}
