import type { Catalogue } from './catalogue.ts';

/** The groups of `app` that the code before the first map reads. */
export const FIRST_GROUPS: string[] = ['history', 'regions', 'saving', 'speeds', 'start'];

export function firstWords(app: Catalogue = {}): Catalogue {
  return Object.fromEntries(Object.entries(app).filter(([group]) => FIRST_GROUPS.includes(group)));
}
